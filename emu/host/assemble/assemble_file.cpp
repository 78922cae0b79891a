#include "emu/host/assemble/assemble_file.hpp"

#include <fmt/core.h>

#include "emu/host/io/paths.hpp"
#include "emu/host/io/text.hpp"

namespace forthrex::host {
namespace {

cpu6809::SourceFile read_source(const std::string& path) {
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

}  // namespace

cpu6809::Assembly assemble_file(const std::string& path) {
  cpu6809::Assembly assembly =
      cpu6809::assemble(read_source(path), [](const std::string& name, const std::string& from) {
        return read_source(path_beside(from, name));
      });
  if (assembly.errors.empty()) return assembly;
  std::string report;
  for (const cpu6809::AssemblyError& error : assembly.errors) {
    report += fmt::format("{}:{}: {}\n", error.file, error.line, error.message);
    if (!error.text.empty()) report += error.text + '\n';
  }
  report.pop_back();
  throw Error(report);
}

void write_assembly(const cpu6809::Assembly& assembly, const AssemblyPaths& paths) {
  if (!paths.listing.empty()) write_file(paths.listing, assembly.listing);
  if (!paths.symbols.empty()) write_file(paths.symbols, symbol_table(assembly));
  if (!paths.binary.empty()) write_file(paths.binary, assembly.bytes);
}

}  // namespace forthrex::host
