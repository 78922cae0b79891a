// What one pane asks another to show.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "emu/inspect/source/source_map.hpp"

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

struct SourceRequest {
  inspect::Site site;
  bool moves_cursor = false;
};

struct Selection {
  Request<SourceRequest> source;
  Request<std::size_t> shape;  // A line of the current source, from 0.
  Request<inspect::Location> code;
  Request<inspect::Location> memory;
  Request<std::uint16_t> word;  // A name token.
  Request<StudyRequest> study;
  Request<std::string> lesson;  // As load_lesson takes it.
  int lesson_turn = 0;          // How many pages on, or back.
  int study_steps = 0;          // The same for the threading view.
  bool new_breakpoint = false;
  bool new_watch = false;
  bool search_words = false;
  bool reveal_cursor = false;
};

}  // namespace forthrex::desktop
