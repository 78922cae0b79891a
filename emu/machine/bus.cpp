// The accesses that the memory map traps.
#include <array>
#include <utility>

#include "emu/machine/console.hpp"

namespace forthrex {
namespace {

constexpr std::uint16_t kWindows = 0xC000;
constexpr std::uint16_t kGuards = 0xC008;
constexpr std::uint16_t kAlarm = 0xC00B;
constexpr std::uint16_t kSerialStatus = 0xC010;
constexpr std::uint16_t kSerialData = 0xC011;
constexpr std::uint16_t kClock = 0xC018;
constexpr unsigned kClockBytes = 4;
constexpr Cycles kCyclesPerMillisecond = 1500;
constexpr unsigned kAccessGuard = 2;

constexpr std::uint16_t kVecFeverSend = 0x7FFB;
constexpr std::uint16_t kVecFeverStatus = 0x7FFC;
constexpr std::uint16_t kVecFeverData = 0x7FFD;

constexpr std::uint16_t kVia = 0xD000;
using ViaRegisters = std::make_integer_sequence<unsigned, 16>;

// From $D800, RAM is selected as well.
constexpr bool selects_via(unsigned address) { return address >> 12 == 0xD; }
constexpr bool selects_only_via(unsigned address) { return address >> 11 == 0xD000 >> 11; }

}  // namespace

inline void Console::after_via_access(Cycles now) {
  const Io& io = state.io;
  if (io.via().irq_at() != known_irq_at_ || io.pb6() != known_pb6_ || io.next_event() < deadline)
      [[unlikely]] {
    note_via_outputs(now);
  }
}

[[gnu::noinline]] void Console::tell_watcher(Access access, std::uint16_t address,
                                             std::uint8_t value, Cycles now) {
  if (watcher->on_access(access, address, value, now)) request_stop(Stop::Observer);
}

template <unsigned Register>
[[gnu::flatten]] std::uint8_t Console::read_via(Console& console, Cycles now) {
  const std::uint8_t value = console.state.io.read(now, Register);
  console.after_via_access(now);
  return value;
}

template <unsigned Register>
[[gnu::flatten]] void Console::write_via(Console& console, std::uint8_t value, Cycles now) {
  console.state.io.write(now, Register, value);
  console.after_via_access(now);
  if (console.watcher != nullptr) [[unlikely]]
    console.tell_watcher(Access::Write, kVia + Register, value, now);
}

inline std::uint8_t Console::read_via(std::uint16_t address, Cycles now) {
  static constexpr auto kBuilds = []<unsigned... R>(std::integer_sequence<unsigned, R...>) {
    return std::array{&Console::read_via<R>...};
  }
  (ViaRegisters{});
  return kBuilds[address % kBuilds.size()](*this, now);
}

inline void Console::write_via(std::uint16_t address, std::uint8_t value, Cycles now) {
  static constexpr auto kBuilds = []<unsigned... R>(std::integer_sequence<unsigned, R...>) {
    return std::array{&Console::write_via<R>...};
  }
  (ViaRegisters{});
  kBuilds[address % kBuilds.size()](*this, value, now);
}

// Nearly all trapped accesses are to the VIA, so these two do no more than pass them on.
std::uint8_t Console::read_trapped(std::uint16_t address, Cycles now) {
  if (selects_only_via(address) && address >> 8 != state.forth.guards[kAccessGuard]) [[likely]]
    return read_via(address, now);
  return read_anything(address, now);
}

void Console::write_trapped(std::uint16_t address, std::uint8_t value, Cycles now) {
  const auto& guards = state.forth.guards;
  const unsigned page = address >> 8;
  if (selects_only_via(address) && page != guards[0] && page != guards[1] && page != guards[2])
      [[likely]] {
    return write_via(address, value, now);
  }
  write_anything(address, value, now);
}

[[gnu::noinline]] std::uint8_t Console::read_anything(std::uint16_t address, Cycles now) {
  const unsigned page = address >> 8;
  if (page == state.forth.guards[kAccessGuard] && page != 0) [[unlikely]]
    raise_alarm(1U << kAccessGuard, now);
  if (!selects_via(address)) return read_elsewhere(address, now);
  const std::uint8_t value = read_via(address, now);
  return selects_only_via(address) ? value : value & map.ram(page)[address & 0xFF];
}

[[gnu::noinline]] void Console::write_anything(std::uint16_t address, std::uint8_t value,
                                               Cycles now) {
  const unsigned page = address >> 8;
  for (unsigned guard = 0; guard < state.forth.guards.size(); ++guard) {
    if (page == state.forth.guards[guard] && page != 0) [[unlikely]]
      raise_alarm(1U << guard, now);
  }
  if (!selects_only_via(address)) write_elsewhere(address, value, now);
  if (selects_via(address)) write_via(address, value, now);
}

std::uint8_t Console::read_elsewhere(std::uint16_t address, Cycles now) {
  select_bank(now);
  const std::uint8_t value = peek_cartridge(address, now);
  const CartridgeKind kind = map.roms().kind;
  const bool forth = kind.mapper == Mapper::Forth;
  if (forth || kind.vecfever_serial) {
    if (address == (forth ? kSerialStatus : kVecFeverStatus)) poll_serial();
    if (address == (forth ? kSerialData : kVecFeverData)) take_serial_byte();
  }
  if (watcher != nullptr && map.watches(address >> 8))
    tell_watcher(Access::Read, address, value, now);
  return value;
}

void Console::write_elsewhere(std::uint16_t address, std::uint8_t value, Cycles now) {
  const CartridgeKind kind = map.roms().kind;
  const unsigned page = address >> 8;
  if (kind.mapper == Mapper::Forth && page == MemoryMap::kForthRegisterPage) {
    if (set_forth_register(address, value)) return;
    if (address == kAlarm) state.forth.alarm = 0;
    if (address == kSerialData) send_serial_byte(value);
  } else if (kind.vecfever_serial && address == kVecFeverSend) {
    send_serial_byte(value);
  } else if (std::uint8_t* ram = map.ram(page)) {
    ram[address & 0xFF] = value;
  } else if (kind.eeprom == Eeprom::Flash && page < MemoryMap::kSlotPages) {
    select_bank(now);
    if (state.flash.write(map.image_offset(address), value, map.roms().cartridge)) map.map_all();
    select_bank(now + 1);
  } else if (page < MemoryMap::kSlotPages || address >= 0x10000 - kBiosSize) {
    state.rom_writes = {state.rom_writes.count + 1, address};
  }
}

std::uint8_t Console::peek(std::uint16_t address) const {
  if (const std::uint8_t* page = map.readable(address >> 8)) return page[address & 0xFF];
  if (!selects_via(address)) return peek_cartridge(address, state.cycles);
  const std::uint8_t value = state.io.peek(state.cycles, address);
  return selects_only_via(address) ? value : value & map.ram(address >> 8)[address & 0xFF];
}

// A cartridge's register, or else the memory at this address.
std::uint8_t Console::peek_cartridge(std::uint16_t address, Cycles now) const {
  const CartridgeKind kind = map.roms().kind;
  const ForthBoard& forth = state.forth;
  const bool waiting = !state.serial.input.empty();
  if (kind.mapper == Mapper::Forth) {
    if (const unsigned n = address - kWindows; n < forth.windows.size()) return forth.windows[n];
    if (const unsigned n = address - kGuards; n < forth.guards.size()) return forth.guards[n];
    if (address == kAlarm) return forth.alarm;
    if (address == kSerialStatus) return waiting ? 0xC0 : 0x40;
    if (address == kSerialData) return state.serial.next();
    if (const unsigned n = address - kClock; n < kClockBytes) {
      return static_cast<std::uint8_t>(now / kCyclesPerMillisecond >> 8 * (kClockBytes - 1 - n));
    }
  } else if (kind.vecfever_serial) {
    if (address == kVecFeverSend) return 0x80;
    if (address == kVecFeverStatus) return waiting ? 0xFF : 0;
    if (address == kVecFeverData) return state.serial.next();
  }
  if (state.flash.identifying() && address >> 8 < MemoryMap::kSlotPages) {
    return Flash::identity(address, map.roms().bank_mask < 3);
  }
  return map.memory(address >> 8)[address & 0xFF];
}

bool Console::poke(std::uint16_t address, std::uint8_t value) {
  if (std::uint8_t* ram = map.ram(address >> 8)) {
    ram[address & 0xFF] = value;
    return true;
  }
  return map.roms().kind.mapper == Mapper::Forth && set_forth_register(address, value);
}

// Returns false unless the address is a window's or a guard's.
bool Console::set_forth_register(std::uint16_t address, std::uint8_t value) {
  ForthBoard& forth = state.forth;
  if (const unsigned window = address - kWindows; window < forth.windows.size()) {
    map.set_window(window, value);
    return true;
  }
  if (const unsigned guard = address - kGuards; guard < forth.guards.size()) {
    map.map_page(std::exchange(forth.guards[guard], value));
    map.map_page(value);
    return true;
  }
  return false;
}

void Console::raise_alarm(unsigned bits, Cycles now) {
  if (state.forth.alarm == 0) state.nmi_at = std::min(state.nmi_at, now);
  state.forth.alarm = static_cast<std::uint8_t>(state.forth.alarm | bits);
  deadline = 0;
}

void Console::poll_serial() {
  if (!state.serial.input.empty() || !state.serial.unanswered) return;
  state.serial.unanswered = false;
  request_stop(Stop::SerialWait);
}

void Console::take_serial_byte() {
  if (!state.serial.input.empty()) state.serial.input.pop_front();
}

void Console::send_serial_byte(std::uint8_t byte) {
  std::string& output = state.serial.output;
  state.serial.unanswered = true;
  if (output.size() < Machine::kSerialOutputLimit) output.push_back(static_cast<char>(byte));
  if (output.size() >= Machine::kSerialOutputLimit) request_stop(Stop::SerialFull);
}

}  // namespace forthrex
