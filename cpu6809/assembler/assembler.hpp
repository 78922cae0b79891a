// A macro assembler for the 6809. docs/assembler.md gives the syntax.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

namespace forthrex::cpu6809 {

struct SourceFile {
  std::string name;
  std::vector<std::string> lines;
};

// Reads the file that `include "name"` means in the file `from`.
// Throws std::runtime_error with the cause if it cannot.
using IncludeReader = std::function<SourceFile(const std::string& name, const std::string& from)>;

struct AssemblyError {
  std::string file;
  std::size_t line = 0;  // For a macro's line, that of the outermost call.
  std::string message;
  std::string text;  // The line, with a macro's arguments filled in.
};

struct Assembly {
  std::vector<std::uint8_t> bytes;
  std::map<std::string, std::int64_t, std::less<>> symbols;  // A local label is `global.name`.
  std::string listing;
  std::vector<AssemblyError> errors;  // If there are any, the rest is incomplete.
};

Assembly assemble(const SourceFile& source, const IncludeReader& read_include = {});

}  // namespace forthrex::cpu6809
