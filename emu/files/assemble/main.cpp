// forthrex-asm: the assembler alone, for the build, which needs it before the emulator has a BIOS.
#include <cstdio>
#include <exception>
#include <string>
#include <vector>

#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/io/tool_usage.hpp"

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  std::string source;
  forthrex::host::AssemblyPaths paths;
  bool understood = true;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const std::string& argument = arguments[i];
    std::string* path = argument == "-o"          ? &paths.binary
                        : argument == "--listing" ? &paths.listing
                        : argument == "--symbols" ? &paths.symbols
                                                  : nullptr;
    if (path != nullptr && i + 1 < arguments.size()) {
      *path = arguments[++i];
    } else if (source.empty() && !argument.starts_with('-')) {
      source = argument;
    } else {
      understood = false;
    }
  }
  if (!understood || source.empty() || paths.binary.empty()) {
    return forthrex::host::explain_tool(
        "forthrex-asm", "SOURCE -o BIN [--listing FILE] [--symbols FILE]", arguments);
  }
  forthrex::host::assemble_file(source, paths, {forthrex::cpu6809::Dialect::kForthrex});
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
