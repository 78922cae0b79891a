// Runs a machine and gives it a trace's input on time. It leaves the checks to its caller.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "emu/session/forth_session.hpp"
#include "emu/trace/reader.hpp"

namespace forthrex::host::trace {

// The program never became ready.
struct Stalled : Error {
  using Error::Error;
};

class Player {
 public:
  // How long `ready` waits: ten minutes.
  static constexpr std::uint64_t kMaxWaitFrames = 30'000;

  // The session is used only if the cartridge is the Forth.
  Player(Machine& machine, ForthSession* session);
  // Until this is called there is no input.
  void start(Reader reader);

  // Runs to the next check and returns it. Returns nothing once the machine is at `limit`, or at
  // the trace's end. Throws Error if an event cannot happen.
  std::optional<Event> play(std::uint64_t limit);
  // Runs to `limit` with the input alone, beyond the trace's end if need be.
  void run_until(std::uint64_t limit);

  [[nodiscard]] bool finished() const { return !next_; }
  // The line of the event that is awaited, or else of the last one.
  [[nodiscard]] std::size_t line() const { return line_; }

  std::function<void()> on_frame = [] {};
  std::function<void(const Output&)> on_output = [](const Output&) {};

 private:
  [[nodiscard]] std::uint64_t goal_of(const Time& time) const;
  [[nodiscard]] bool ready();
  void run_slice(std::uint64_t goal);
  void apply(const Action& action);
  void need_serial_port() const;
  [[nodiscard]] Error error(std::string_view cause) const;
  [[nodiscard]] ForthSession& forth() const;

  std::unique_ptr<Reader> reader_;
  Machine* machine_;
  ForthSession* session_;
  std::optional<Event> next_;
  std::size_t line_ = 0;
  std::uint64_t last_time_ =
      0;                 // That of the line before, without the overshoot of an instruction.
  bool polled_ = false;  // A cartridge has found its serial port empty since it was last fed.
};

}  // namespace forthrex::host::trace
