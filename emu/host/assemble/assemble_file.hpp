#pragma once

#include <string>

#include "cpu6809/assembler/assembler.hpp"

namespace forthrex::host {

// Includes are found from the including file. Throws Error, listing each fault with its line.
cpu6809::Assembly assemble_file(const std::string& path);

// An empty path leaves that file unwritten.
struct AssemblyPaths {
  std::string binary;
  std::string listing;
  std::string symbols;  // Lines of `name equ $value`, which another source can include.
};

void write_assembly(const cpu6809::Assembly& assembly, const AssemblyPaths& paths);

}  // namespace forthrex::host
