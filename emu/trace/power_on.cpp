#include "emu/trace/power_on.hpp"

#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/symbols/symbol_file.hpp"
#include "emu/machine/catalogue.hpp"

namespace forthrex::host::trace {
namespace {

Cartridge cartridge_for(const Reader& reader, const Surroundings& surroundings, Revision revision,
                        DebugInfo& symbols) {
  const Setup& setup = reader.setup();
  if (setup.forth) return surroundings.forth();
  if (setup.empty_slot) return {};
  if (setup.cartridge.name.empty()) {
    throw Error(reader.path(),
                R"(the trace names nothing to run; add "cartridge FILE" or "forth FILE")");
  }
  return with_file(reader, setup.cartridge, [&](const std::string& path) {
    if (!is_assembly_source(path)) {
      if (setup.symbols.empty()) symbols = read_symbols_beside(path);
      return load_cartridge(path, setup.kind, revision);
    }
    const cpu6809::Assembly assembly = assemble_file(path);
    symbols = debug_info_of(assembly);
    return parse_cartridge(path, assembly.bytes, setup.kind, revision);
  });
}

Bytes own_bios(const std::string& path) {
  if (!is_assembly_source(path)) return load_bios(path);
  Bytes bios = assemble_file(path).bytes;
  if (bios.size() != kBiosSize) throw Error(path, "a BIOS must be " + describe_size(kBiosSize));
  return bios;
}

}  // namespace

std::optional<DebugInfo> named_symbols(const Reader& reader) {
  std::vector<std::string> paths;
  for (const NamedFile& file : reader.setup().symbols) {
    paths.push_back(reader.locate(file.name));
    if (!file_exists(paths.back()))
      throw reader.error_at(file.line, paths.back() + ": no such file");
  }
  return paths.empty() ? std::nullopt : std::optional(read_symbol_files(paths));
}

Start power_on(const Reader& reader, const Surroundings& surroundings) {
  const Setup& setup = reader.setup();
  Profile profile = surroundings.profile.value_or(setup.profile);
  profile.revision = std::min(profile.revision, setup.profile.revision);
  const Bytes bios = surroundings.bios.empty() && !setup.bios.name.empty()
                         ? with_file(reader, setup.bios, own_bios)
                         : load_bios(surroundings.bios, profile.revision);
  DebugInfo symbols;
  Machine machine(bios, cartridge_for(reader, surroundings, profile.revision, symbols), profile);
  if (std::optional<DebugInfo> named = named_symbols(reader)) symbols.merge(std::move(*named));
  machine.set_controls(detect_needs(machine.cartridge_rom(), profile.revision).controls());
  try {
    if (!setup.eeprom.empty()) machine.load_eeprom(setup.eeprom);
  } catch (const MachineError& error) {
    throw Error(reader.path(), error.what());
  }
  return {std::move(machine), std::move(symbols)};
}

}  // namespace forthrex::host::trace
