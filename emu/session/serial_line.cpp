#include "emu/session/serial_line.hpp"

#include <utility>

namespace forthrex::host {

SerialLine::SerialLine(std::string pending, bool awaited) : pending_(std::move(pending)) {
  if (pending_.empty()) return;
  const std::optional<Request> whole = request();
  if (!whole) {
    state_ = State::kArriving;
  } else if (whole->size < pending_.size()) {
    state_ = State::kMarked;
  } else {
    state_ = awaited ? State::kAwaited : State::kAsked;
  }
}

SerialLine::Arrival SerialLine::receive(char byte) {
  switch (state_) {
    case State::kText: return byte == kRequestMark ? extend(byte) : Arrival::kText;
    case State::kArriving: return extend(byte);
    case State::kAsked:
    case State::kAwaited:
      state_ = State::kAsked;
      if (byte != kRequestMark) return Arrival::kText;
      state_ = State::kMarked;
      pending_ += byte;
      return Arrival::kPart;
    case State::kMarked: break;
  }
  if (byte != kRequestMark) {
    pending_ = kRequestMark;
    return extend(byte);
  }
  pending_.pop_back();
  state_ = State::kAsked;
  return Arrival::kText;
}

SerialLine::Arrival SerialLine::extend(char byte) {
  state_ = State::kArriving;
  pending_ += byte;
  const std::optional<Request> whole = request();
  if (!whole) return Arrival::kPart;
  if (whole->kind == RequestKind::kMark) {
    close();
    return Arrival::kText;
  }
  state_ = State::kAsked;
  const bool notice = whole->kind == RequestKind::kError || whole->kind == RequestKind::kBye;
  return notice ? Arrival::kNotice : Arrival::kPart;
}

void SerialLine::note_look() {
  if (state_ == State::kAsked) state_ = State::kAwaited;
}

}  // namespace forthrex::host
