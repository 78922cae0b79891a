#include "tests/emu/bios/compatibility/player.hpp"

#include <algorithm>
#include <utility>

#include "emu/bios/bios.hpp"
#include "emu/machine/state.hpp"

namespace forthrex::compatibility {
namespace {

constexpr std::uint16_t kCartridgeEnd = 0xC000;
constexpr std::uint64_t kLongestStart = 120 * kCyclesPerSecond;
constexpr std::uint64_t kLongestStep = 8 * kCyclesPerFrame;
constexpr unsigned kMostWritesInStep = 6000;
constexpr int kFaintest = 200;

bool is_via(std::uint16_t address) { return address >> 12 == 0xD; }

}  // namespace

Player::Player(std::span<const std::uint8_t> bios, std::span<const std::uint8_t> other_bios,
               const Cartridge& cartridge, std::uint64_t seed)
    : machine_(bios, cartridge),
      other_bios_(other_bios),
      random_(seed),
      cold_start_(bios::address_of("Cold_Start")),
      warm_start_(bios::address_of("Warm_Start")) {
  controls_.imager = detect_imager(cartridge.image);
}

bool Player::start() {
  started_ = false;
  restarting_ = false;
  machine_.set_controls({.pen = {}, .imager = controls_.imager});
  machine_.set_segments_enabled(false);
  started_ = machine_.run(kLongestStart, this) == Stop::Observer;
  machine_.set_segments_enabled(true);
  step_end_ = machine_.cycles();
  first_step_ = true;
  return started_;
}

Step Player::step() {
  if (restarting_) start();
  move_controls();
  writes_ = 0;
  const std::uint64_t limit = machine_.cycles() + kLongestStep;
  while (machine_.cycles() < limit && machine_.run_until(limit, this) != Stop::Observer) {
    static_cast<void>(machine_.take_serial_output());
  }
  // The first step ends a frame that the start-up screen began, so it is not timed.
  if (!std::exchange(first_step_, false)) time_played_ += machine_.cycles() - step_end_;
  Step step{take_picture(machine_.cycles())};
  std::copy_n(machine_.state().io.psg().registers().begin(), step.sound.size(), step.sound.begin());
  const auto audio = machine_.frame_audio();
  step.audible = !audio.empty() &&
                 *std::ranges::max_element(audio) - *std::ranges::min_element(audio) > kFaintest;
  return step;
}

// Finished frames are handed over once. The frame under way can only be looked at, so each step
// takes the segments that started within it.
Picture Player::take_picture(std::uint64_t end) {
  machine_.take_segments(waiting_);
  const auto drawing = machine_.screen().drawing();
  waiting_.insert(waiting_.end(), drawing.begin(), drawing.end());
  Picture picture;
  std::ranges::copy_if(waiting_, std::back_inserter(picture), [&](const auto& segment) {
    return static_cast<std::uint64_t>(segment.start) >= step_end_;
  });
  waiting_.clear();
  step_end_ = end;
  return picture;
}

// Each control stays as it is for some steps, as under a hand.
void Player::move_controls() {
  const auto axis = [&]() -> std::int8_t {
    constexpr std::array<std::int8_t, 3> kStops{-128, 0, 127};
    return random_.one_in(4) ? static_cast<std::int8_t>(random_.byte()) : kStops[random_.below(3)];
  };
  for (Pad& pad : controls_.pads) {
    if (random_.one_in(16)) pad.x = axis();
    if (random_.one_in(16)) pad.y = axis();
    if (random_.one_in(8)) {
      pad.buttons = static_cast<std::uint8_t>(random_.one_in(2) ? 0 : 1 << random_.below(4));
    }
  }
  if (controls_.imager != Imager::None) controls_.pads[1] = {};
  machine_.set_controls(controls_);
}

bool Player::before_instruction(const cpu6809::Registers& registers, std::uint64_t /*cycle*/) {
  in_cartridge_ = registers.pc < kCartridgeEnd;
  if (!started_) return in_cartridge_;
  restarting_ = registers.pc == cold_start_ || registers.pc == warm_start_;
  return restarting_;
}

bool Player::on_access(Access access, std::uint16_t address, std::uint8_t value,
                       std::uint64_t /*cycle*/) {
  if (access == Access::Write && is_via(address) && started_) {
    // Writing port B again with the value just written changes nothing, so it does not count.
    const auto port_b = (address & 15) == 0 ? std::optional(value) : std::nullopt;
    if (std::exchange(last_port_b_, port_b) == port_b && port_b) return false;
    return (address & 15) == via6522::kT2CounterHigh || ++writes_ == kMostWritesInStep;
  }
  if (access == Access::Read && address >= bios::kBase && in_cartridge_ && !telling_read_ &&
      value != other_bios_[address - bios::kBase]) {
    telling_read_ = address;
  }
  return false;
}

}  // namespace forthrex::compatibility
