#include "emu/session/seed_jobs.hpp"

#include <fmt/core.h>

namespace forthrex::host {
namespace {

constexpr const char* kJob = "seed-job";
constexpr const char* kSource = "seed-source";

}  // namespace

ForthSession tokenizing_session(std::string_view source) {
  ForthSession session;
  session.provide_file(kSource, source);
  session.queue_text(kJob, fmt::format("needs seed emit-tokens {}", kSource));
  return session;
}

ForthSession seed_running_session(std::span<const std::uint8_t> tokens, bool input_follows) {
  ForthSession session;
  session.type(std::string(tokens.begin(), tokens.end()));
  session.queue_text(kJob, fmt::format("needs seed {} {} run-keys", tokens.size(), input_follows));
  return session;
}

std::string describe_seed_error(ForthError error, const std::string& file) {
  if (error.source != kSource || error.line == 0) return fmt::format("{}: {}", file, error.message);
  error.source = file;
  std::string text = error.describe();
  text.pop_back();
  return text;
}

}  // namespace forthrex::host
