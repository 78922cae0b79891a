#pragma once

#include <string>
#include <vector>

#include "cpu6809/assembler/assembler.hpp"
#include "emu/files/symbols/debug_info.hpp"

namespace forthrex::host {

// An empty path leaves that file unwritten.
struct AssemblyPaths {
  std::string binary;
  std::string listing;
  std::string symbols;  // Lines of `name equ $value`, which another source can include.
};

struct AssemblySettings {
  std::optional<cpu6809::Dialect> dialect{};  // With none, it is detected.
  cpu6809::Presets presets{};
  std::vector<std::string> include_folders{};
};

// Whether the name ends in .asm, .a09, .as9 or .s.
bool is_assembly_source(const std::string& path);

// Includes are found from the including file, then from the first one, then in the settings'
// folders. Throws Error, listing each fault with its line, and then writes nothing. An output may
// not replace one of the sources.
cpu6809::Assembly assemble_file(const std::string& path, const AssemblyPaths& outputs = {},
                                const AssemblySettings& settings = {});

// Each on a line, as "file:line: warning: message".
std::string describe_warnings(const cpu6809::Assembly& assembly);

DebugInfo debug_info_of(const cpu6809::Assembly& assembly);

}  // namespace forthrex::host
