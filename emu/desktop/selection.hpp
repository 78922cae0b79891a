// What one pane asks another to show.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "emu/inspect/location.hpp"

namespace forthrex::desktop {

// A value that remembers whether its pane has seen it.
template <typename Value>
class Request {
 public:
  void ask(Value value) {
    value_ = std::move(value);
    fresh_ = true;
  }
  [[nodiscard]] std::optional<Value> take() {
    return std::exchange(fresh_, false) ? std::optional(value_) : std::nullopt;
  }
  [[nodiscard]] const Value& value() const { return value_; }

 private:
  Value value_{};
  bool fresh_ = false;
};

struct StudyRequest {
  std::string phrase;  // For the threading view; "" clears it.
  bool compare = false;
};

struct Selection {
  Request<inspect::Location> code;
  Request<inspect::Location> memory;
  Request<std::uint16_t> word;  // A name token.
  Request<StudyRequest> study;
  Request<std::string> lesson;  // As load_lesson takes it.
  int lesson_turn = 0;          // How many pages on, or back.
  bool new_breakpoint = false;
};

}  // namespace forthrex::desktop
