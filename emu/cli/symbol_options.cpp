#include "emu/cli/symbol_options.hpp"

#include <fmt/core.h>

#include "emu/files/io/error.hpp"
#include "emu/files/symbols/symbol_file.hpp"

namespace forthrex::cli {

host::DebugInfo load_symbols(const std::vector<std::string>& named, const std::string& cartridge) {
  if (named.empty() && cartridge.empty()) return {};
  host::DebugInfo info =
      named.empty() ? host::read_symbols_beside(cartridge) : host::read_symbol_files(named);
  if (!named.empty() && info.files.empty() && !info.problems.empty()) {
    throw host::Error(info.problems.front());
  }
  for (const std::string& problem : info.problems) fmt::print(stderr, "warning: {}\n", problem);
  return info;
}

}  // namespace forthrex::cli
