#include "emu/libretro/player.hpp"

#include <algorithm>
#include <string_view>
#include <tuple>
#include <utility>

#include "emu/files/io/binary.hpp"

namespace forthrex::libretro {
namespace {

constexpr std::string_view kMagic = "Forthrex core 1\n";
// Room for the count, and for the few parts of a state that vary in length.
constexpr std::size_t kSlack = 4 * host::kKiB;
constexpr std::size_t kStatesKept = 16;  // RetroArch runs at most 12 frames ahead.
constexpr int kFramesToShow = 4;
constexpr std::uint16_t kRamStart = 0xC800;
constexpr std::size_t kRamSize = 0x400;

}  // namespace

void Player::Moment::run_frame() {
  const std::uint64_t end = (machine.frames() + 1) * kCyclesPerFrame;
  while (machine.cycles() < end) {
    machine.run_until(end);
    std::ignore = machine.take_serial_output();
  }
  afterglow.add(machine.screen().frame(), static_cast<vector_display::Cycles>(end),
                machine.screen().refreshes());
  frames_unseen = std::max(frames_unseen - 1, 0);
}

Player::Player(Machine machine)
    : now_{std::move(machine)},
      state_size_(now_.machine.save_state().size() + kSlack),
      ram_(kRamSize),
      eeprom_(now_.machine.eeprom().size()) {
  show_memories();
}

void Player::take_memories() {
  // A DS2431's registers may come after the bytes that it had at first. They are not kept.
  if (const auto chip = machine().eeprom();
      !std::ranges::equal(eeprom_, chip.first(eeprom_.size()))) {
    std::vector<std::uint8_t> bytes(chip.begin(), chip.end());
    std::ranges::copy(eeprom_, bytes.begin());
    now_.machine.load_eeprom(bytes);
  }
  for (std::uint16_t address = kRamStart; const std::uint8_t byte : ram_) {
    now_.machine.poke(address++, byte);
  }
}

void Player::show_memories() {
  std::ranges::copy(machine().eeprom().first(eeprom_.size()), eeprom_.begin());
  for (std::uint16_t address = kRamStart; std::uint8_t & byte : ram_) {
    byte = machine().peek(address++);
  }
}

void Player::run_frame(const Controls& controls) {
  take_memories();
  now_.machine.set_controls(controls);
  now_.run_frame();
  show_memories();
}

void Player::strokes(const vector_display::gl::PhosphorLook& look,
                     std::vector<vector_display::gl::Stroke>& out) const {
  if (now_.frames_unseen == 0) return now_.afterglow.strokes(look, out);
  // Just after a load, and so all through a rewind, there is no past to show. The future will do.
  Moment soon = now_;
  while (soon.frames_unseen > 0) soon.run_frame();
  soon.afterglow.strokes(look, out);
}

void Player::save_state(std::span<std::uint8_t> out) {
  take_memories();
  std::vector<std::uint8_t> state = machine().save_state();
  host::BinaryWriter writer;
  writer.raw(kMagic);
  writer.counted(state);
  if (out.size() < std::max(state_size_, writer.bytes.size())) {
    throw MachineError("there is too little room for the state");
  }
  std::fill(std::ranges::copy(writer.bytes, out.begin()).out, out.end(), std::uint8_t{0});
  if (recent_.size() == kStatesKept) recent_.pop_back();
  recent_.push_front({std::move(state), now_});
}

void Player::load_state(std::span<const std::uint8_t> bytes) {
  const auto magic = host::bytes_of(kMagic);
  if (bytes.size() < magic.size() || !std::ranges::equal(bytes.first(magic.size()), magic)) {
    throw MachineError("this is not a state of this core, or is from a later release");
  }
  const auto state = host::BinaryReader{"state", bytes.subspan(magic.size())}.counted();
  const auto known = std::ranges::find_if(
      recent_, [state](const Saved& saved) { return std::ranges::equal(saved.state, state); });
  if (known != recent_.end()) {
    now_ = known->moment;
  } else {
    now_.machine.load_state(state);
    now_.afterglow.clear();
    now_.frames_unseen = kFramesToShow;
  }
  show_memories();
}

}  // namespace forthrex::libretro
