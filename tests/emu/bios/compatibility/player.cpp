#include "tests/emu/bios/compatibility/player.hpp"

#include <algorithm>
#include <utility>

#include "emu/machine/catalogue.hpp"

namespace forthrex::compatibility {
namespace {

constexpr std::uint16_t kCartridgeEnd = 0xC000;
constexpr std::uint16_t kColdStart = 0xF000;
constexpr std::uint16_t kWarmStart = 0xF06C;
constexpr Cycles kLongestStart = 120 * kCyclesPerSecond;
constexpr Cycles kLongestStep = 8 * kCyclesPerFrame;
constexpr unsigned kMostWritesInStep = 6000;
constexpr int kFaintest = 200;

}  // namespace

Player::Player(std::span<const std::uint8_t> bios, const Cartridge& cartridge, std::uint64_t seed)
    : console_(std::make_shared<Roms>(bios, cartridge, Revision::kLatest), {}),
      random_(seed),
      plugged_in_(detect_needs(cartridge.image).controls()),
      controls_(plugged_in_) {
  console_.watcher = this;
}

bool Player::start() {
  MachineState& state = console_.state;
  started_ = false;
  restarting_ = false;
  state.io.set_controls(state.cycles, plugged_in_);
  console_.segments.enabled = false;
  console_.map.watch(0, kCartridgeEnd >> 8);
  for (const Cycles limit = state.cycles + kLongestStart; !started_ && state.cycles < limit;) {
    console_.run_until(limit, nullptr);
    started_ = has_entered_cartridge();
  }
  console_.map.watch(kColdStart >> 8, (kColdStart >> 8) + 1);
  console_.segments.enabled = true;
  step_end_ = state.cycles;
  first_step_ = true;
  return started_;
}

// A run stops after an instruction, and the cartridge's first is often a call of the BIOS.
bool Player::has_entered_cartridge() const {
  constexpr std::uint8_t kJsr = 0xBD;
  const auto byte = [this](int at) { return console_.peek(static_cast<std::uint16_t>(at)); };
  const auto word = [&](int at) { return byte(at) << 8 | byte(at + 1); };
  const cpu6809::Registers& registers = processor().registers;
  const int caller = word(registers.s) - 3;
  return registers.pc < kCartridgeEnd ||
         (caller < kCartridgeEnd && byte(caller) == kJsr && word(caller + 1) == registers.pc);
}

Step Player::step(Observer* observer) {
  if (restarting_) start();
  move_controls();
  writes_ = 0;
  step_over_ = false;
  MachineState& state = console_.state;
  const Cycles limit = state.cycles + kLongestStep;
  while (state.cycles < limit && !step_over_ && !restarting_) {
    console_.run_until(limit, observer);
    state.serial.output.clear();
    // Some programs read those addresses as data.
    restarting_ = std::exchange(start_read_, false) && processor().registers.pc >= kCartridgeEnd;
  }
  // The first step ends a frame that the start-up screen began, so it is not timed.
  if (!std::exchange(first_step_, false)) time_played_ += state.cycles - step_end_;
  Step step{take_picture(state.cycles)};
  std::copy_n(state.io.psg().registers().begin(), step.sound.size(), step.sound.begin());
  const auto audio = state.io.psg().samples();
  step.audible = !audio.empty() && std::ranges::any_of(audio, [&](int sample) {
    return std::abs(sample - audio.front()) > kFaintest;
  });
  return step;
}

// Finished frames are handed over once. The frame under way can only be looked at, so each step
// takes the segments that started within it.
Picture Player::take_picture(Cycles end) {
  console_.segments.take(waiting_);
  const auto drawing = console_.state.io.beam().screen().drawing();
  waiting_.insert(waiting_.end(), drawing.begin(), drawing.end());
  Picture picture;
  picture.reserve(waiting_.size());
  std::ranges::copy_if(waiting_, std::back_inserter(picture),
                       [&](const auto& segment) { return segment.start >= step_end_; });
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
  // The turning would follow the clock, so the buttons' lines stand in for a spinner.
  controls_.spinners = {};
  console_.state.io.set_controls(console_.state.cycles, controls_);
}

bool Player::on_access(Access access, std::uint16_t address, std::uint8_t /*value*/,
                       std::uint64_t /*cycle*/) {
  if (!started_) return access == Access::Read;
  if (access == Access::Read) {
    start_read_ = start_read_ || address == kColdStart || address == kWarmStart;
    return start_read_;
  }
  step_over_ =
      step_over_ || (address & 15) == via6522::kT2CounterHigh || ++writes_ == kMostWritesInStep;
  return step_over_;
}

}  // namespace forthrex::compatibility
