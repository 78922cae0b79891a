#include "emu/trace/player.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/trace/writer.hpp"

namespace forthrex::host::trace {
namespace {

constexpr const char* kNeedsForth = "this needs the Forth cartridge";
constexpr const char* kNeedsSerialPort = "this needs the Forth, or a cartridge with a serial port";

bool has_serial_port(const Machine& machine, const ForthSession* session) {
  return session != nullptr || machine.cartridge_kind().vecfever_serial;
}

}  // namespace

void apply_input(const Action& action, Machine& machine, ForthSession* session) {
  Controls controls = machine.controls();
  std::visit(Overloaded{
                 [&](const Type& typed) {
                   if (!has_serial_port(machine, session)) throw Error(kNeedsSerialPort);
                   session != nullptr ? session->type(typed.text) : machine.send_serial(typed.text);
                 },
                 [&](const Poke& poke) {
                   std::uint16_t address = poke.address;
                   for (const std::uint8_t byte : poke.bytes) {
                     if (!machine.poke(address, byte))
                       throw Error(fmt::format("${:04X} is not RAM", address));
                     ++address;
                   }
                 },
                 [&](const Reset&) {
                   machine.reset();
                   if (session != nullptr) session->restart();
                 },
                 [&](const Break&) {
                   if (session == nullptr) throw Error(kNeedsForth);
                   session->press_break(machine);
                 },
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
                 [&](const TurnSpinner& turn) { controls.spinners.at(turn.port) = turn.spinner; },
                 [&](const SetDrift& drift) { machine.set_beam_drift(drift.on); },
                 [&](const Profile& profile) { machine.set_profile(profile); },
                 [](const auto&) {},
             },
             action);
  machine.set_controls(controls);
}

Player::Player(Machine& machine, ForthSession* session, Names names)
    : machine_(&machine),
      session_(machine.cartridge_kind().mapper == Mapper::Forth ? session : nullptr),
      names_(std::move(names)) {}

void Player::start(Reader reader) {
  reader_ = std::make_unique<Reader>(std::move(reader));
  // The processor's reset takes a few cycles, which do not count as time that has passed.
  last_time_ = machine_->frames() == 0 ? 0 : machine_->cycles();
  advance();
}

void Player::advance() {
  next_ = reader_->next();
  pictures_ = PictureCounter(*machine_);
  watch_.reset();
}

Error Player::error(std::string_view cause) const { return reader_->error_at(line_, cause); }

// For a wait, this is when it gives up.
std::uint64_t Player::goal_of(const Time& time) const {
  using enum Time::From;
  if (time.from == kLineBefore) return last_time_ + time.cycles;
  if (time.from == kReady && !has_serial_port(*machine_, session_)) throw error(kNeedsSerialPort);
  if (time.from != kPowerOn) {
    const std::uint64_t frames = kMaxWaitFrames + 4 * time.pictures;
    return last_time_ + (time.cycles != 0 ? time.cycles : frames * kCyclesPerFrame);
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

bool Player::arrived(const Check& condition) {
  if (watch_) return watch_->met();
  const Meaning meaning =
      condition.subject == Check::Subject::kPc ? Meaning::kCode : Meaning::kData;
  const std::optional<Spot> spot = condition.name.empty()
                                       ? Spot{condition.address}
                                       : names_.find(condition.name, meaning, *machine_);
  if (spot) return watch_.emplace(*machine_, condition, *spot).met();
  // A Forth that is busy may be about to define it.
  if (session_ == nullptr || ready())
    throw error(names_.explain_missing(condition.name, *machine_));
  return false;
}

bool Player::is_due(const Time& time, std::uint64_t goal) {
  switch (time.from) {
    case Time::From::kReady: return ready();
    case Time::From::kUntil: return arrived(time.condition);
    case Time::From::kPictures:
      pictures_.look(*machine_);
      return pictures_.count() >= time.pictures;
    default: return machine_->cycles() >= goal;
  }
}

std::uint64_t Player::next_look(const Time& time) const {
  if (time.from != Time::From::kPictures) return UINT64_MAX;
  return pictures_.next_look(*machine_, pictures_.count() + 1 == time.pictures);
}

void Player::give_up(const Time& time) const {
  const std::uint64_t frames = (goal_of(time) - last_time_) / kCyclesPerFrame;
  std::string cause = "the program did not wait for input";
  if (time.from == Time::From::kPictures) {
    cause =
        fmt::format("the program began only {} of {} pictures", pictures_.count(), time.pictures);
  } else if (time.from == Time::From::kUntil) {
    cause = fmt::format("\"{}\" did not come true", format_condition(time.condition));
  }
  cause = fmt::format("{} within {} frames", cause, frames);
  if (time.from == Time::From::kUntil && time.condition.subject != Check::Subject::kPc) {
    Check check = time.condition;
    resolve(check.name, check.address);
    cause += "\n  actual   " + MemoryTest(check).describe(*machine_);
  }
  throw Stalled(error(cause).what());
}

void Player::resolve(const std::string& name, std::uint16_t& address) const {
  if (name.empty()) return;
  const std::optional<Spot> spot = names_.find(name, Meaning::kData, *machine_);
  if (!spot) throw error(names_.explain_missing(name, *machine_));
  address = spot->address;
}

std::optional<Event> Player::play(std::uint64_t limit) {
  while (next_) {
    line_ = next_->place.line;
    const Time& time = next_->time;
    const std::uint64_t goal = goal_of(time);
    while (!is_due(time, goal)) {
      if (machine_->cycles() >= limit) return std::nullopt;
      if (machine_->cycles() >= goal) give_up(time);
      run_slice(std::min({goal, limit, next_look(time)}));
    }
    last_time_ = time.is_wait() ? machine_->cycles() : goal;
    Event event = std::move(*next_);
    advance();
    if (auto* poke = std::get_if<Poke>(&event.action)) resolve(poke->name, poke->address);
    if (std::holds_alternative<Check>(event.action) ||
        std::holds_alternative<Budget>(event.action)) {
      return event;
    }
    apply(event.action);
  }
  return std::nullopt;
}

void Player::resolve(Check& check) const { resolve(check.name, check.address); }

void Player::run_until(std::uint64_t limit) {
  while (play(limit)) {
  }
  while (machine_->cycles() < limit) run_slice(limit);
}

// Runs no further than the end of the frame.
void Player::run_slice(std::uint64_t goal) {
  const std::uint64_t frame = machine_->frames();
  goal = std::min(goal, (frame + 1) * kCyclesPerFrame);
  if (watch_) watch_->also = observer;
  Observer* const watcher = watch_ ? &*watch_ : observer;
  if (session_ != nullptr) {
    session_->run_until(*machine_, goal, watcher);
    for (const Output& output : session_->take_output()) on_output(output);
  } else {
    const bool polled = machine_->run_until(goal, watcher) == Stop::SerialWait;
    const Output output{machine_->take_serial_output(), std::nullopt};
    polled_ = polled || (polled_ && output.text.empty());
    if (!output.text.empty()) on_output(output);
  }
  if (machine_->frames() != frame) on_frame();
}

void Player::apply(const Action& action) try {
  if (const auto* load = std::get_if<Load>(&action)) {
    if (session_ == nullptr) throw Error(kNeedsForth);
    session_->queue_file(reader_->locate(load->name));
  }
  if (const auto* screenshot = std::get_if<Screenshot>(&action)) on_screenshot(screenshot->name);
  const auto* typed = std::get_if<Type>(&action);
  if (std::holds_alternative<Reset>(action) || (typed != nullptr && !typed->text.empty())) {
    polled_ = false;
  }
  apply_input(action, *machine_, session_);
} catch (const Error& fault) {
  throw error(fault.what());
}

}  // namespace forthrex::host::trace
