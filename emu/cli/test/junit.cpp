#include "emu/cli/test/junit.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/trace/writer.hpp"

namespace forthrex::cli {
namespace {

using host::trace::Verdict;

// XML cannot hold control characters or broken UTF-8 in any form, so those are spelt out.
std::string escape(std::string_view text) {
  std::string xml;
  while (!text.empty()) {
    const std::size_t length = host::trace::printable_length(text);
    switch (text[0]) {
      case '&': xml += "&amp;"; break;
      case '<': xml += "&lt;"; break;
      case '>': xml += "&gt;"; break;
      case '"': xml += "&quot;"; break;
      case '\t':
      case '\n': xml += text[0]; break;
      default:
        xml += length > 0 ? std::string(text.substr(0, length))
                          : fmt::format("\\x{:02x}", static_cast<unsigned char>(text[0]));
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return xml;
}

std::string test_case(const Outcome& outcome) {
  const std::string start =
      fmt::format(R"(    <testcase classname="traces" name="{}" time="{:.3f}")",
                  escape(outcome.path), outcome.seconds);
  if (outcome.result.succeeded()) return start + "/>\n";
  const std::string& message = outcome.result.message;
  return fmt::format("{0}>\n      <{1} message=\"{2}\">{3}</{1}>\n    </testcase>\n", start,
                     outcome.result.verdict == Verdict::kFailed ? "failure" : "error",
                     escape(message.substr(0, message.find('\n'))), escape(message));
}

}  // namespace

std::string junit_report(std::span<const Outcome> outcomes) {
  std::string cases;
  double seconds = 0;
  for (const Outcome& outcome : outcomes) {
    cases += test_case(outcome);
    seconds += outcome.seconds;
  }
  const auto count = [outcomes](Verdict verdict) {
    return std::ranges::count(outcomes, verdict,
                              [](const Outcome& each) { return each.result.verdict; });
  };
  return fmt::format(
      R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites {0}>
  <testsuite name="forthrex" {0}>
{1}  </testsuite>
</testsuites>
)",
      fmt::format(R"(tests="{}" failures="{}" errors="{}" time="{:.3f}")", outcomes.size(),
                  count(Verdict::kFailed), count(Verdict::kBroken), seconds),
      cases);
}

}  // namespace forthrex::cli
