#include "emu/machine/machine.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/machine/console.hpp"
#include "emu/machine/save_state.hpp"

namespace forthrex {
namespace {

constexpr unsigned kBreakAlarm = 0x08;

Cycles bounded(std::uint64_t cycles) {
  return static_cast<Cycles>(std::min<std::uint64_t>(cycles, kNever));
}

}  // namespace

Machine::Machine(std::span<const std::uint8_t> bios, Cartridge cartridge, Profile profile)
    : console_(std::make_unique<Console>(
          std::make_shared<Roms>(bios, std::move(cartridge), profile.revision), profile)) {}
Machine::Machine(const Machine& other) : console_(std::make_unique<Console>(*other.console_)) {}
Machine::Machine(Machine&& other) noexcept = default;
Machine& Machine::operator=(const Machine& other) {
  if (this != &other) console_ = std::make_unique<Console>(*other.console_);
  return *this;
}
Machine& Machine::operator=(Machine&& other) noexcept = default;
Machine::~Machine() = default;

Stop Machine::run_until(std::uint64_t cycle, Observer* observer) {
  return console_->run_until(bounded(cycle), observer);
}
Stop Machine::run(std::uint64_t cycles, Observer* observer) {
  return console_->run_until(state().cycles + bounded(cycles), observer);
}
Stop Machine::step(Observer* observer) { return console_->step(observer); }
void Machine::reset() { console_->reset(); }
std::uint64_t Machine::cycles() const { return state().cycles; }
Profile Machine::profile() const { return state().profile; }
void Machine::set_profile(Profile profile) {
  profile.revision = state().profile.revision;
  if (std::exchange(console_->state.profile, profile) == profile) return;
  console_->state.io.set_profile(state().cycles, profile);
}

const cpu6809::Registers& Machine::registers() const { return state().cpu.registers; }
void Machine::set_registers(const cpu6809::Registers& registers) {
  console_->state.cpu = {.registers = registers, .nmi_armed = true};
}
bool Machine::locked_up() const { return state().cpu.mode == cpu6809::Mode::LockedUp; }
std::uint8_t Machine::peek(std::uint16_t address) const { return console_->peek(address); }
std::uint16_t Machine::peek16(std::uint16_t address) const {
  const auto next = static_cast<std::uint16_t>(address + 1);
  return static_cast<std::uint16_t>(peek(address) << 8 | peek(next));
}
bool Machine::poke(std::uint16_t address, std::uint8_t value) {
  return console_->poke(address, value);
}
RomWrites Machine::rom_writes() const { return state().rom_writes; }

CartridgeKind Machine::cartridge_kind() const { return console_->map.roms().kind; }
std::span<const std::uint8_t> Machine::cartridge_rom() const {
  return console_->map.roms().image();
}
std::span<const std::uint8_t> Machine::cartridge_ram() const { return state().cartridge_ram; }
std::span<std::uint8_t> Machine::cartridge_ram() { return console_->state.cartridge_ram; }
std::span<const std::uint8_t> Machine::forth_page(std::uint8_t page) const {
  if (cartridge_kind().mapper != Mapper::Forth) return {};
  return {console_->map.forth_page(page), kForthPageSize};
}
ForthLayout Machine::forth_layout() const { return console_->map.roms().layout; }
void Machine::set_rom_writable(bool writable) { console_->map.set_rom_writable(writable); }
std::span<const std::uint8_t> Machine::eeprom() const {
  return state().flash.memory().empty() ? state().io.eeprom().memory() : state().flash.memory();
}
std::uint32_t Machine::eeprom_writes() const {
  return state().io.eeprom().writes() + state().flash.writes();
}
void Machine::load_eeprom(std::span<const std::uint8_t> bytes) {
  const std::span<std::uint8_t> flash = console_->state.flash.memory();
  if (flash.empty() ? !console_->state.io.eeprom().load(bytes) : bytes.size() != flash.size()) {
    throw MachineError(fmt::format("the cartridge's EEPROM has {} bytes, and this has {}",
                                   eeprom().size(), bytes.size()));
  }
  std::copy_n(bytes.begin(), flash.size(), flash.begin());
  console_->map.map_all();
}

void Machine::send_serial(std::string_view bytes) {
  auto& input = console_->state.serial.input;
  input.insert(input.end(), bytes.begin(), bytes.end());
}
std::size_t Machine::serial_input_size() const { return state().serial.input.size(); }
std::string Machine::take_serial_output() {
  return std::exchange(console_->state.serial.output, {});
}
void Machine::press_break() {
  if (cartridge_kind().mapper == Mapper::Forth) console_->raise_alarm(kBreakAlarm, state().cycles);
}

const Controls& Machine::controls() const { return state().io.controls(); }
void Machine::set_controls(const Controls& controls) {
  console_->state.io.set_controls(state().cycles, controls);
}

const vector_display::Screen& Machine::screen() const { return state().io.beam().screen(); }
std::span<const std::int16_t> Machine::frame_audio() const { return state().io.psg().samples(); }
std::uint64_t Machine::segment_count() const { return state().io.segment_count(); }
void Machine::set_beam_drift(bool enabled) {
  console_->state.io.set_drift(state().cycles, enabled);
}
void Machine::set_segments_enabled(bool enabled) { console_->segments.enabled = enabled; }
void Machine::take_segments(std::vector<vector_display::Segment>& out) {
  console_->segments.take(out);
}
void Machine::set_audio_enabled(bool enabled) { console_->audio.enabled = enabled; }
void Machine::take_audio(std::vector<std::int16_t>& out) { console_->audio.take(out); }

const MachineState& Machine::state() const { return console_->state; }
void Machine::restore(const MachineState& state) {
  if (!state.fits(cartridge_kind(), forth_layout()) ||
      state.profile.revision != profile().revision) {
    throw MachineError("the state is of another cartridge");
  }
  console_->restore(state);
}
std::vector<std::uint8_t> Machine::save_state(std::span<const std::uint8_t> attachment) const {
  return encode_state(console_->state, console_->map.roms(), true, attachment);
}
std::vector<std::uint8_t> Machine::snapshot() const {
  return encode_state(console_->state, console_->map.roms(), false);
}
void Machine::load_state(std::span<const std::uint8_t> bytes) {
  DecodedState decoded = decode_state(bytes, console_->map.roms());
  if (decoded.roms) console_->map.set_roms(std::move(decoded.roms));
  console_->restore(std::move(decoded.state));
}

}  // namespace forthrex
