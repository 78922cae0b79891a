#include "emu/trace/player.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/trace/writer.hpp"

namespace forthrex::host::trace {

Player::Player(Machine& machine, ForthSession* session)
    : machine_(&machine),
      session_(machine.cartridge_kind().mapper == Mapper::Forth ? session : nullptr) {}

void Player::start(Reader reader) {
  reader_ = std::make_unique<Reader>(std::move(reader));
  next_ = reader_->next();
  // The processor's reset takes a few cycles, which do not count as time that has passed.
  last_time_ = machine_->frames() == 0 ? 0 : machine_->cycles();
}

Error Player::error(std::string_view cause) const { return reader_->error_at(line_, cause); }

std::uint64_t Player::goal_of(const Time& time) const {
  if (time.from == Time::From::kLineBefore) return last_time_ + time.cycles;
  if (time.from == Time::From::kReady) {
    need_serial_port();
    return last_time_ + kMaxWaitFrames * kCyclesPerFrame;
  }
  if (time.cycles >= last_time_) return time.cycles;
  throw error(
      fmt::format("time {} has passed, since it is already {}; +N counts from the line before",
                  format_time(time.cycles), format_time(last_time_)));
}

bool Player::ready() {
  if (session_ == nullptr) return polled_;
  session_->service(*machine_);
  return session_->waiting() != Waiting::kNothing || session_->exit_status();
}

std::optional<Event> Player::play(std::uint64_t limit) {
  while (next_) {
    line_ = next_->place.line;
    const bool awaits_ready = next_->time.from == Time::From::kReady;
    const std::uint64_t goal = goal_of(next_->time);
    while (awaits_ready ? !ready() : machine_->cycles() < goal) {
      if (machine_->cycles() >= limit) return std::nullopt;
      if (machine_->cycles() >= goal) {
        const std::string cause =
            fmt::format("the program did not wait for input within {} frames", kMaxWaitFrames);
        throw Stalled(error(cause).what());
      }
      run_slice(std::min(goal, limit));
    }
    last_time_ = awaits_ready ? machine_->cycles() : goal;
    Event event = std::move(*next_);
    next_ = reader_->next();
    if (std::holds_alternative<Check>(event.action)) return event;
    apply(event.action);
  }
  return std::nullopt;
}

void Player::run_until(std::uint64_t limit) {
  while (play(limit)) {
  }
  while (machine_->cycles() < limit) run_slice(limit);
}

// Runs no further than the end of the frame.
void Player::run_slice(std::uint64_t goal) {
  const std::uint64_t frame = machine_->frames();
  goal = std::min(goal, (frame + 1) * kCyclesPerFrame);
  if (session_ != nullptr) {
    session_->run_until(*machine_, goal);
    for (const Output& output : session_->take_output()) on_output(output);
  } else {
    const bool polled = machine_->run_until(goal) == Stop::SerialWait;
    const Output output{machine_->take_serial_output(), std::nullopt};
    polled_ = polled || (polled_ && output.text.empty());
    if (!output.text.empty()) on_output(output);
  }
  if (machine_->frames() != frame) on_frame();
}

void Player::need_serial_port() const {
  if (session_ != nullptr || machine_->cartridge_kind().vecfever_serial) return;
  throw error("this needs the Forth, or a cartridge with a serial port");
}

ForthSession& Player::forth() const {
  if (session_ == nullptr) throw error("this needs the Forth cartridge");
  return *session_;
}

void Player::apply(const Action& action) {
  Controls controls = machine_->controls();
  const auto type = [this](const Type& typed) {
    need_serial_port();
    if (session_ != nullptr) return session_->type(typed.text);
    machine_->send_serial(typed.text);
    polled_ = polled_ && typed.text.empty();
  };
  const auto load = [this](const Load& source) {
    ForthSession& session = forth();
    try {
      session.queue_file(reader_->locate(source.name));
    } catch (const Error& fault) {
      throw error(fault.what());
    }
  };
  const auto poke = [this](const Poke& bytes) {
    std::uint16_t address = bytes.address;
    for (const std::uint8_t byte : bytes.bytes) {
      if (!machine_->poke(address, byte)) throw error(fmt::format("${:04X} is not RAM", address));
      ++address;
    }
  };
  const auto reset = [this](const Reset&) {
    machine_->reset();
    polled_ = false;
    if (session_ != nullptr) session_->restart();
  };
  std::visit(Overloaded{
                 type,
                 load,
                 poke,
                 reset,
                 [&](const SetButtons& set) {
                   std::uint8_t& buttons = controls.pads.at(set.pad).buttons;
                   buttons = static_cast<std::uint8_t>(set.down ? buttons | set.buttons
                                                                : buttons & ~set.buttons);
                 },
                 [&](const MoveStick& stick) {
                   controls.pads.at(stick.pad).x = stick.x;
                   controls.pads.at(stick.pad).y = stick.y;
                 },
                 [&](const LightPen& pen) { controls.pen = pen; },
                 [&](Imager imager) { controls.imager = imager; },
                 [&](const Break&) { forth().press_break(*machine_); },
                 [&](const SetDrift& drift) { machine_->set_beam_drift(drift.on); },
                 [](const Wait&) {},
                 [](const Check&) {},
             },
             action);
  machine_->set_controls(controls);
}

}  // namespace forthrex::host::trace
