#include "emu/files/assemble/assemble_file.hpp"

#include <fmt/core.h>

#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"

namespace forthrex::host {
namespace {

cpu6809::SourceFile read_source(const std::string& path, const AssemblyPaths& outputs) {
  for (const std::string& output : {outputs.binary, outputs.listing, outputs.symbols}) {
    refuse_to_replace(path, output);
  }
  return {path, split_lines(read_text(path))};
}

std::string symbol_table(const cpu6809::Assembly& assembly) {
  std::string table;
  for (const auto& [name, value] : assembly.symbols) {
    table += value < 0 ? fmt::format("{:31} equ {}\n", name, value)
                       : fmt::format("{:31} equ ${:04X}\n", name, value);
  }
  return table;
}

std::string describe_errors(const cpu6809::Assembly& assembly) {
  std::string report;
  for (const cpu6809::AssemblyError& error : assembly.errors) {
    report += fmt::format("{}{}:{}: {}{}{}{}", report.empty() ? "" : "\n", error.file, error.line,
                          error.message, hidden_character_remark(error.text),
                          error.text.empty() ? "" : "\n", error.text);
  }
  return report;
}

}  // namespace

cpu6809::Assembly assemble_file(const std::string& path, const AssemblyPaths& outputs) {
  cpu6809::Assembly assembly = cpu6809::assemble(
      read_source(path, outputs), [&outputs](const std::string& name, const std::string& from) {
        return read_source(path_beside(from, name), outputs);
      });
  if (!assembly.errors.empty()) throw Error(describe_errors(assembly));
  if (!outputs.listing.empty()) write_file(outputs.listing, assembly.listing);
  if (!outputs.symbols.empty()) write_file(outputs.symbols, symbol_table(assembly));
  if (!outputs.binary.empty()) write_file(outputs.binary, assembly.bytes);
  return assembly;
}

}  // namespace forthrex::host
