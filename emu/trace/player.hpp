// Runs a machine and gives it a trace's input on time. It leaves the checks to its caller.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "emu/session/forth_session.hpp"
#include "emu/trace/names.hpp"
#include "emu/trace/reader.hpp"
#include "emu/trace/watch.hpp"

namespace forthrex::host::trace {

// What was awaited never came.
struct Stalled : Error {
  using Error::Error;
};

// Gives the machine one piece of input that names no file. Throws Error if it cannot be done.
void apply_input(const Action& action, Machine& machine, ForthSession* session);

class Player {
 public:
  // How long a wait lasts unless it says otherwise: ten minutes.
  static constexpr std::uint64_t kMaxWaitFrames = 30'000;

  // The session is used only if the cartridge is the Forth.
  Player(Machine& machine, ForthSession* session, Names names = {});
  // Until this is called there is no input.
  void start(Reader reader);

  // Runs to the next check or budget and returns it. Returns nothing once the machine is at
  // `limit`, or at the trace's end. Throws Error if an event cannot happen.
  std::optional<Event> play(std::uint64_t limit);
  // Runs to `limit` with the input alone, beyond the trace's end if need be.
  void run_until(std::uint64_t limit);

  // Gives a check the address of its name. Throws Error.
  void resolve(Check& check) const;

  [[nodiscard]] bool finished() const { return !next_; }
  // The line of the event that is awaited, or else of the last one.
  [[nodiscard]] std::size_t line() const { return line_; }

  Observer* observer = nullptr;
  std::function<void()> on_frame = [] {};
  std::function<void(const Output&)> on_output = [](const Output&) {};
  // Takes the name of a screenshot, as the trace has it.
  std::function<void(const std::string&)> on_screenshot = [](const std::string&) {};

 private:
  void advance();
  [[nodiscard]] std::uint64_t goal_of(const Time& time) const;
  [[nodiscard]] bool is_due(const Time& time, std::uint64_t goal);
  [[nodiscard]] std::uint64_t next_look(const Time& time) const;
  [[nodiscard]] bool ready();
  [[nodiscard]] bool arrived(const Check& condition);
  [[noreturn]] void give_up(const Time& time) const;
  void run_slice(std::uint64_t goal);
  void apply(const Action& action);
  void resolve(const std::string& name, std::uint16_t& address) const;
  [[nodiscard]] Error error(std::string_view cause) const;

  std::unique_ptr<Reader> reader_;
  Machine* machine_;
  ForthSession* session_;
  Names names_;
  std::optional<Event> next_;
  std::size_t line_ = 0;
  std::uint64_t last_time_ = 0;  // That of the line before, less an instruction's overshoot.
  bool polled_ = false;  // A cartridge has found its serial port empty since it was last fed.

  // About the wait under way.
  PictureCounter pictures_;
  std::optional<Watch> watch_;
};

}  // namespace forthrex::host::trace
