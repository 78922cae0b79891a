#include "emu/inspect/source/toolchains.hpp"

#include <map>

#include "emu/files/io/error.hpp"

namespace forthrex::inspect {

std::vector<Symbol> symbols_of(const host::DebugInfo& info) {
  constexpr std::uint16_t kDataStart = 0xC800;
  constexpr std::uint16_t kDataEnd = 0xE000;
  std::vector<Symbol> symbols;
  for (const host::DebugSymbol& each : info.symbols) {
    const bool is_data = each.address >= kDataStart && each.address < kDataEnd;
    symbols.push_back(
        {.name = each.name,
         .start = {each.address},
         .role = is_data ? Role::Data : Role::MachineCode,
         .placed = each.names_address() && each.kind != host::DebugSymbol::Kind::kLocal});
  }
  return symbols;
}

SourceMap source_map_of(const host::DebugInfo& info) {
  std::map<std::string, host::SharedSource> files;
  std::vector<CodeLine> lines;
  for (const host::DebugLine& line : info.lines) {
    const auto [file, added] = files.try_emplace(line.file);
    try {
      file->second = added ? host::read_source(line.file) : file->second;
    } catch (const host::Error&) {
      continue;
    }
    if (file->second && line.size > 0) {
      lines.push_back({file->second, line.line, {line.address}, line.size});
    }
  }
  return SourceMap(lines);
}

SourceMap source_map_of(const exporting::ExportedGame& game) {
  const auto name_of = [&](record::NameToken token) {
    const auto found = game.names.find(token);
    return found != game.names.end() ? found->second : "";
  };
  SourceMap map(game.definitions, {name_of, [](record::NameToken) { return false; }}, game.texts);
  map.stack_top = game.data_stack_top;
  return map;
}

}  // namespace forthrex::inspect
