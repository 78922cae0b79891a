// What an assembler, a linker or the exporter has said about a program, in the debugger's terms.
#pragma once

#include <vector>

#include "emu/export/export.hpp"
#include "emu/files/symbols/debug_info.hpp"
#include "emu/inspect/source/source_map.hpp"
#include "emu/inspect/symbols.hpp"

namespace forthrex::inspect {

[[nodiscard]] std::vector<Symbol> symbols_of(const host::DebugInfo& info);
// It reads the source files. The lines of one that cannot be read are left out.
[[nodiscard]] SourceMap source_map_of(const host::DebugInfo& info);
[[nodiscard]] SourceMap source_map_of(const exporting::ExportedGame& game);

}  // namespace forthrex::inspect
