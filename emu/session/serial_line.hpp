// Where the conversation with the Forth stands. It sorts the Forth's bytes into text and requests,
// and knows when a reply is due. docs/serial-line.md has a diagram of the states.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "emu/session/serial_request.hpp"

namespace forthrex::host {

class SerialLine {
 public:
  enum class State : std::uint8_t {
    kText,      // Bytes are for the terminal.
    kArriving,  // Part of a request has come.
    kAsked,     // All of it has, but the Forth has not yet looked for the reply.
    kAwaited,   // It has looked, so the reply is due.
    // A mark has come while a request is unanswered. Another task may be printing that character,
    // or the Forth may have given the request up and begun a new one. The next byte tells.
    kMarked,
  };

  // What a byte has turned out to be.
  enum class Arrival : std::uint8_t {
    kPart,    // Of a request.
    kText,    // For the terminal.
    kNotice,  // The end of a request that gets no reply. Read request(), then call close().
  };

  SerialLine() = default;
  // Goes on from what pending() and awaited() gave.
  SerialLine(std::string pending, bool awaited);

  Arrival receive(char byte);
  // The Forth has looked for a byte, and found none.
  void note_look();
  // The request has been answered, or is abandoned.
  void close() { *this = {}; }

  [[nodiscard]] State state() const { return state_; }
  [[nodiscard]] bool awaited() const { return state_ == State::kAwaited; }
  // Nothing until it is whole. Its records last until the line changes.
  [[nodiscard]] std::optional<Request> request() const { return parse_request(pending_); }
  [[nodiscard]] const std::string& pending() const { return pending_; }

  bool operator==(const SerialLine&) const = default;

 private:
  Arrival extend(char byte);

  State state_ = State::kText;
  std::string pending_;  // The request's bytes, and in kMarked the mark after them.
};

}  // namespace forthrex::host
