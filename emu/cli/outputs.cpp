#include "emu/cli/outputs.hpp"

#include <fmt/core.h>

#include "emu/cli/command.hpp"
#include "emu/files/io/files.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::cli {

void Outputs::check() const {
  std::map<std::string, std::string> options;  // By file.
  for (const auto& [option, path] : paths_) {
    if (path.starts_with("/dev/")) continue;  // Several may share /dev/null or /dev/stdout.
    const std::string whole = host::utf8_path(std::filesystem::absolute(host::native_path(path)));
    const auto [other, is_new] = options.emplace(host::canonical_path(whole), option);
    if (!is_new) {
      throw UsageError(fmt::format("{} and {} both name {}", other->second, option, path));
    }
    // One that exists may be a pipe, whose reader would take the trial for the end.
    if (!host::file_exists(path)) const host::OutputFile trial(path);
  }
}

void Outputs::protect(const std::string& input) const {
  for (const auto& [option, path] : paths_) host::refuse_to_replace(input, path);
}

}  // namespace forthrex::cli
