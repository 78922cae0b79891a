#pragma once

#include <string>

#include "cpu6809/assembler/assembler.hpp"

namespace forthrex::host {

// An empty path leaves that file unwritten.
struct AssemblyPaths {
  std::string binary;
  std::string listing;
  std::string symbols;  // Lines of `name equ $value`, which another source can include.
};

// Includes are found from the including file. Throws Error, listing each fault with its line, and
// then writes nothing. An output may not replace one of the sources.
cpu6809::Assembly assemble_file(const std::string& path, const AssemblyPaths& outputs = {});

}  // namespace forthrex::host
