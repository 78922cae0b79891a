#pragma once

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <cstdint>
#include <span>
#include <sstream>
#include <string>

#include "cpu6809/assembler/assembler.hpp"

namespace forthrex::test {

inline cpu6809::SourceFile source_of(const std::string& text,
                                     const std::string& name = "test.asm") {
  cpu6809::SourceFile source{name, {}};
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) source.lines.push_back(line);
  return source;
}

inline std::string hex(std::span<const std::uint8_t> bytes) {
  std::string text;
  for (const std::uint8_t byte : bytes) text += fmt::format("{:02X}", byte);
  return text;
}

// The bytes in hexadecimal, or the first error as `line: message`.
inline std::string assembled(const std::string& text, const cpu6809::IncludeReader& reader = {},
                             const cpu6809::AssemblyOptions& options = {}) {
  const cpu6809::Assembly assembly = cpu6809::assemble(source_of(text), reader, options);
  if (assembly.errors.empty()) return hex(assembly.bytes);
  return fmt::format("{}: {}", assembly.errors[0].line, assembly.errors[0].message);
}

}  // namespace forthrex::test
