#include "emu/machine/save_state.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string_view>
#include <type_traits>

#include "emu/machine/hash.hpp"

namespace forthrex {
namespace {

constexpr std::string_view kMagic = "Forthrex state\n\x1A";
constexpr std::uint32_t kVersion = 1;
constexpr std::size_t kChecksumSize = sizeof(std::uint64_t);
constexpr Cycles kLatestCycle = Cycles{1} << 48;

using Bytes = std::vector<std::uint8_t>;

template <class T>
concept Number = std::is_integral_v<T> || std::is_enum_v<T>;

[[noreturn]] void damaged(std::string_view how) {
  throw MachineError(fmt::format("the saved state is damaged: {}", how));
}

// Numbers are little-endian in their own size. An array is its bytes, and any other run of bytes
// has a 32-bit count first.
class Writer {
 public:
  template <class... Fields>
  void operator()(Fields&... fields) {
    (put(fields), ...);
  }
  Bytes bytes;

 private:
  template <class T>
  void put(T& field) {
    if constexpr (Number<std::remove_const_t<T>>) {
      for (std::size_t i = 0; i < sizeof(T); ++i) {
        bytes.push_back(static_cast<std::uint8_t>(static_cast<std::uint64_t>(field) >> 8 * i));
      }
    } else if constexpr (requires { field.visit(*this); }) {
      field.visit(*this);
    } else {
      if constexpr (requires { field.clear(); }) {
        const auto count = static_cast<std::uint32_t>(field.size());
        put(count);
      }
      bytes.insert(bytes.end(), field.begin(), field.end());
    }
  }
};

class Reader {
 public:
  explicit Reader(std::span<const std::uint8_t> bytes) : left_(bytes) {}

  template <class... Fields>
  void operator()(Fields&... fields) {
    (get(fields), ...);
  }
  [[nodiscard]] bool at_end() const { return left_.empty(); }

 private:
  std::span<const std::uint8_t> take(std::size_t count) {
    if (count > left_.size()) damaged("it ends too soon");
    const auto taken = left_.first(count);
    left_ = left_.subspan(count);
    return taken;
  }

  template <class T>
  void get(T& field) {
    if constexpr (Number<T>) {
      const auto bytes = take(sizeof(T));
      std::uint64_t value = 0;
      for (std::size_t i = 0; i < sizeof(T); ++i) value |= std::uint64_t{bytes[i]} << 8 * i;
      field = static_cast<T>(value);
    } else if constexpr (requires { field.visit(*this); }) {
      field.visit(*this);
    } else if constexpr (requires { field.clear(); }) {
      std::uint32_t count = 0;
      get(count);
      const auto bytes = take(count);
      field.assign(bytes.begin(), bytes.end());
    } else {
      std::ranges::copy(take(field.size()), field.begin());
    }
  }

  std::span<const std::uint8_t> left_;
};

// What a state runs on. An image that it does not carry is empty.
struct Origin {
  CartridgeKind kind;
  std::uint64_t bios_hash = 0;
  std::uint64_t cartridge_hash = 0;
  Bytes bios;
  Bytes forth_rom;

  template <class V>
  void visit(V& v) {
    v(kind.mapper, kind.eeprom, kind.vecfever_serial, bios_hash, cartridge_hash, bios, forth_rom);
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

// Checks the envelope, and returns what is inside it.
Reader open_state(std::span<const std::uint8_t> bytes) {
  if (bytes.size() < kMagic.size() || !std::ranges::equal(bytes.first(kMagic.size()), kMagic)) {
    throw MachineError("this is not a saved state");
  }
  if (bytes.size() < kMagic.size() + kChecksumSize) damaged("it ends too soon");
  const auto checked = bytes.first(bytes.size() - kChecksumSize);
  std::uint64_t checksum = 0;
  Reader(bytes.last(kChecksumSize))(checksum);
  if (checksum != hash_bytes(checked)) damaged("its checksum is wrong");

  Reader reader(checked.subspan(kMagic.size()));
  std::uint32_t version = 0;
  reader(version);
  if (version != kVersion) {
    throw MachineError(fmt::format(
        "the saved state is of version {}, and this release reads version {}", version, kVersion));
  }
  return reader;
}

// Null if the machine has the right ROMs already.
std::shared_ptr<Roms> roms_for(Origin origin, const Roms& present) {
  const bool same_cartridge = origin.cartridge_hash == present.cartridge_hash;
  const bool brings_rom = present.kind.mapper == Mapper::Forth && !origin.forth_rom.empty();
  if (!same_cartridge && !(brings_rom && origin.kind == present.kind)) {
    throw MachineError("the state was saved with another cartridge");
  }
  if (origin.kind != present.kind) {
    throw MachineError(fmt::format("the state was saved with this cartridge as kind {}, not {}",
                                   to_string(origin.kind), to_string(present.kind)));
  }
  if (same_cartridge && origin.bios_hash == present.bios_hash) return nullptr;
  if (origin.bios.empty()) throw MachineError("the state was saved with another BIOS");
  const auto image = present.image();
  return std::make_shared<Roms>(
      origin.bios, Cartridge{present.kind, brings_rom ? std::move(origin.forth_rom)
                                                      : Bytes(image.begin(), image.end())});
}

}  // namespace

Bytes encode_state(MachineState& state, const Roms& roms, bool with_roms) {
  Origin origin{roms.kind, roms.bios_hash, roms.cartridge_hash, {}, {}};
  if (with_roms) origin.bios.assign(roms.bios.begin(), roms.bios.end());
  if (with_roms && roms.kind.mapper == Mapper::Forth) {
    origin.forth_rom.assign(roms.image().begin(), roms.image().end());
  }
  Writer writer;
  writer.bytes.reserve(state.cartridge_ram.size() + 0x2000);
  writer(kMagic, kVersion, origin);
  visit_state(writer, state, roms.kind);
  const std::uint64_t checksum = hash_bytes(writer.bytes);
  writer(checksum);
  return std::move(writer.bytes);
}

DecodedState decode_state(std::span<const std::uint8_t> bytes, const Roms& roms) {
  Reader reader = open_state(bytes);
  Origin origin;
  reader(origin);
  // GCC 12 destroys an aggregate's members twice if a later initialiser throws.
  std::shared_ptr<Roms> needed = roms_for(std::move(origin), roms);
  const Roms& used = needed ? *needed : roms;
  DecodedState decoded{MachineState(used.kind, used.layout), std::move(needed)};
  visit_state(reader, decoded.state, roms.kind);
  if (!reader.at_end()) damaged("it has bytes left over");
  if (!valid(decoded.state, used)) damaged("it holds values that no console can have");
  return decoded;
}

}  // namespace forthrex
