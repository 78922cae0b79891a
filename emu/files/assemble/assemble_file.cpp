#include "emu/files/assemble/assemble_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "emu/files/io/loose_path.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"
#include "emu/files/symbols/symbol_file.hpp"

namespace forthrex::host {
namespace {

constexpr std::size_t kMaxIncludedBinary = 64 * kKiB;

class SourceFinder {
 public:
  SourceFinder(const std::string& main, const AssemblyPaths& outputs,
               const AssemblySettings& settings)
      : main_(main), outputs_(outputs), settings_(settings) {}

  [[nodiscard]] cpu6809::SourceFile read(const std::string& path) const {
    protect(path);
    return {path, split_lines(read_text(path))};
  }

  [[nodiscard]] std::string find(const std::string& name, const std::string& from) const {
    std::vector<std::string> places{from, main_};
    for (const std::string& folder : settings_.include_folders) places.push_back(folder + "/.");
    for (const std::string& place : places) {
      if (std::string path = find_beside(place, name); file_exists(path)) return path;
    }
    return path_beside(from, name);
  }

  void protect(const std::string& path) const {
    for (const std::string& output : {outputs_.binary, outputs_.listing, outputs_.symbols}) {
      refuse_to_replace(path, output);
    }
  }

 private:
  const std::string& main_;
  const AssemblyPaths& outputs_;
  const AssemblySettings& settings_;
};

// Vide leaves a project file, or an image with the number of its bank and notes on it.
bool made_in_vide(const std::string& path) {
  const std::string image = lower_case(stem_of(path)) + "_0.";
  const std::string folder = folder_of(path);
  std::error_code ignored;
  for (const auto& entry :
       std::filesystem::directory_iterator(native_path(folder.empty() ? "." : folder), ignored)) {
    const std::string name = lower_case(utf8_path(entry.path().filename()));
    if (name.ends_with("projectproperty.xml") || name == image + "cnt" || name == image + "bin") {
      return true;
    }
  }
  // Vide's debugger writes such notes on any image, but only its assembler lists the equates.
  const std::string notes = find_beside(path, stem_of(path) + ".cnt");
  if (!file_exists(notes)) return false;
  const DebugInfo info = read_symbol_files({notes});
  return std::ranges::count(info.symbols, DebugSymbol::Kind::kEquate, &DebugSymbol::kind) > 0;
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
  if (assembly.dialect == cpu6809::Dialect::kForthrex) return report;
  return fmt::format("{}\n{}: read in the {} dialect", report, assembly.files.front(),
                     name_of(assembly.dialect));
}

}  // namespace

bool is_assembly_source(const std::string& path) {
  const std::string extension = extension_of(path);
  return extension == ".asm" || extension == ".a09" || extension == ".as9" || extension == ".s";
}

cpu6809::Assembly assemble_file(const std::string& path, const AssemblyPaths& outputs,
                                const AssemblySettings& settings) {
  const SourceFinder finder(path, outputs, settings);
  std::set<std::string> binaries;
  const auto read_binary = [&](const std::string& name, const std::string& from) {
    const std::string& found = *binaries.insert(finder.find(name, from)).first;
    finder.protect(found);
    return read_file(found, kMaxIncludedBinary);
  };
  cpu6809::Assembly assembly = cpu6809::assemble(
      finder.read(path),
      [&finder](const std::string& name, const std::string& from) {
        return finder.read(finder.find(name, from));
      },
      {settings.dialect, !settings.dialect && made_in_vide(path), settings.presets, read_binary});
  assembly.files.insert(assembly.files.end(), binaries.begin(), binaries.end());
  if (!assembly.errors.empty()) throw Error(describe_errors(assembly));
  if (!outputs.listing.empty()) write_file(outputs.listing, assembly.listing);
  if (!outputs.symbols.empty()) write_file(outputs.symbols, symbol_table(assembly));
  if (!outputs.binary.empty()) write_file(outputs.binary, assembly.bytes);
  return assembly;
}

std::string describe_warnings(const cpu6809::Assembly& assembly) {
  std::string report;
  for (const cpu6809::AssemblyError& warning : assembly.warnings) {
    report += fmt::format("{}:{}: warning: {}\n", warning.file, warning.line, warning.message);
  }
  return report;
}

DebugInfo debug_info_of(const cpu6809::Assembly& assembly) {
  DebugInfo info = parse_symbol_text("listing", assembly.listing);
  // The listing does not show the fields of a struct.
  DebugInfo rest;
  for (const auto& [name, value] : assembly.symbols) {
    if (value < 0 || value > UINT16_MAX || !assembly.equates.contains(name)) continue;
    rest.symbols.push_back({name, static_cast<std::uint16_t>(value), DebugSymbol::Kind::kEquate});
  }
  info.merge(std::move(rest));
  info.files = assembly.files;
  info.problems.clear();
  return info;
}

}  // namespace forthrex::host
