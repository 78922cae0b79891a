#include "emu/machine/save_state.hpp"

#include "emu/machine/archive.hpp"

namespace forthrex {
namespace {

constexpr Cycles kLatestCycle = Cycles{1} << 48;

using Bytes = std::vector<std::uint8_t>;

// What a state runs on. An image that it does not carry is empty.
struct Origin {
  CartridgeKind kind;
  Profile profile = kFirstProfile;
  std::uint64_t bios_hash = 0;
  std::uint64_t cartridge_hash = 0;
  Bytes bios;
  Bytes forth_rom;

  template <class V>
  void visit(V& v) {
    v(kind.mapper, kind.eeprom, kind.vecfever_serial, bios_hash, cartridge_hash, bios, forth_rom);
    if (v.version >= 2) v(profile.wear, profile.delays, profile.revision);
  }
};

template <class V>
void visit_state(V& v, MachineState& s, CartridgeKind kind) {
  v(s.cartridge_ram, s.ram);
  if (kind.eeprom == Eeprom::Flash) v(s.flash);
  if (kind.mapper == Mapper::Forth) v(s.forth.ram, s.forth.windows, s.forth.guards, s.forth.alarm);
  cpu6809::Registers& r = s.cpu.registers;
  v(r.pc, r.s, r.u, r.x, r.y, r.a, r.b, r.dp, r.cc);
  v(s.cpu.mode, s.cpu.nmi_armed, s.cpu.lockup_address);
  v(s.cycles, s.irq_pulse_start, s.irq_pulse_end, s.nmi_at);
  v(s.rom_writes.count, s.rom_writes.last_address);
  v(s.io, s.serial.unanswered, s.serial.input, s.serial.output);
}

bool valid(const MachineState& s, const Roms& roms) {
  const auto in_time = [](Cycles cycle) { return cycle >= 0 && cycle <= kNever; };
  return s.cycles > 0 && s.cycles < kLatestCycle && s.cpu.mode <= cpu6809::Mode::LockedUp &&
         in_time(s.irq_pulse_start) && in_time(s.irq_pulse_end) && in_time(s.nmi_at) &&
         s.fits(roms.kind, roms.layout) && s.io.valid(s.cycles);
}

// Whether the kinds differ only because the first revision took this image for another.
bool was_detected_otherwise(const Origin& origin, const Roms& present) {
  const Revision then = origin.profile.revision;
  return then != present.revision && origin.kind == detect_cartridge_kind(present.image(), then);
}

// Null if the machine has the right ROMs already.
std::shared_ptr<Roms> roms_for(Origin origin, const Roms& present) {
  const bool same_cartridge = origin.cartridge_hash == present.cartridge_hash;
  const bool brings_rom = present.kind.mapper == Mapper::Forth && !origin.forth_rom.empty();
  if (!same_cartridge && !(brings_rom && origin.kind == present.kind)) {
    throw MachineError("the state was saved with another cartridge");
  }
  if (origin.kind != present.kind && !was_detected_otherwise(origin, present)) {
    throw MachineError(fmt::format("the state was saved with this cartridge as kind {}, not {}",
                                   to_string(origin.kind), to_string(present.kind)));
  }
  const Revision revision = origin.profile.revision;
  const bool same_bios = origin.bios_hash == present.bios_hash;
  if (same_cartridge && same_bios && revision == present.revision) return nullptr;
  if (same_bios) origin.bios.assign(present.bios.begin(), present.bios.end());
  if (origin.bios.empty()) throw MachineError("the state was saved with another BIOS");
  const auto image = present.image();
  return std::make_shared<Roms>(
      origin.bios,
      Cartridge{origin.kind,
                brings_rom ? std::move(origin.forth_rom) : Bytes(image.begin(), image.end())},
      revision);
}

}  // namespace

Bytes encode_state(MachineState& state, const Roms& roms, bool with_roms,
                   std::span<const std::uint8_t> attachment) {
  Origin origin{roms.kind, state.profile, roms.bios_hash, roms.cartridge_hash, {}, {}};
  if (with_roms) origin.bios.assign(roms.bios.begin(), roms.bios.end());
  if (with_roms && roms.kind.mapper == Mapper::Forth) {
    origin.forth_rom.assign(roms.image().begin(), roms.image().end());
  }
  Bytes bytes = begin_state();
  bytes.reserve(state.cartridge_ram.size() + 0x2000);
  StateWriter writer(bytes);
  writer(origin);
  visit_state(writer, state, roms.kind);
  end_state(bytes, attachment);
  return bytes;
}

DecodedState decode_state(std::span<const std::uint8_t> bytes, const Roms& roms) {
  constexpr std::string_view kImpossible = "it holds values that no console can have";
  const StateContents contents = open_state(bytes);
  StateReader reader(contents.machine);
  reader.version = contents.version;
  Origin origin;
  reader(origin);
  const Profile profile = origin.profile;
  if (profile.wear > Wear::kWorn || profile.delays > Delays::kLate ||
      profile.revision < Revision::kFirst || profile.revision > Revision::kLatest) {
    state_is_damaged(kImpossible);
  }
  // GCC 12 destroys an aggregate's members twice if a later initialiser throws.
  std::shared_ptr<Roms> needed = roms_for(std::move(origin), roms);
  const Roms& used = needed ? *needed : roms;
  DecodedState decoded{MachineState(used.kind, used.layout, profile), std::move(needed)};
  visit_state(reader, decoded.state, used.kind);
  if (!reader.rest().empty()) state_is_damaged("it has bytes left over");
  if (!valid(decoded.state, used)) state_is_damaged(kImpossible);
  return decoded;
}

}  // namespace forthrex
