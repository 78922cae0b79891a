#include "emu/desktop/model/terminal.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/inspect/watches.hpp"

namespace forthrex::desktop {
namespace {

using host::Waiting;

constexpr std::uint64_t kKeyTestMemory = 25 * kCyclesPerFrame;
constexpr std::size_t kLongestReply = 0x4000;
constexpr std::size_t kMostLinesKept = 2000;

bool wants_line(const inspect::Rig& rig) {
  return rig.at_prompt() || rig.session.waiting() == Waiting::kLine;
}

}  // namespace

bool has_serial_port(const inspect::Rig& rig) {
  return rig.has_forth() || rig.machine.cartridge_kind().vecfever_serial;
}

bool wants_keys(const inspect::Rig& rig) {
  const bool polling =
      rig.last_key_test && rig.machine.cycles() - *rig.last_key_test < kKeyTestMemory;
  return !rig.has_forth() || rig.session.waiting() == Waiting::kKey ||
         (polling && !wants_line(rig));
}

void Terminal::drop_input() {
  lines_.clear();
  keys_.clear();
}

std::string Terminal::take_input(const inspect::Rig& rig) {
  std::string input = std::exchange(keys_, {});
  if (!rig.has_forth()) {
    std::ranges::replace(input, '\n', '\r');
    return input;
  }
  if (!input.empty() || lines_.empty() || !(wants_line(rig) || wants_keys(rig))) {
    return input;
  }
  input = std::move(lines_.front());
  lines_.pop_front();
  if (wants_line(rig)) {
    transcript.write(inspect::Voice::User, input + " ");
    if (taken_.size() == kMostLinesKept) {
      taken_.erase(taken_.begin());
    }
    taken_.push_back(input);
    ++line_count_;
    reply_ = {};
  }
  return input + "\n";
}

void Terminal::show(const host::Output& output) {
  if (reply_.text.size() < kLongestReply) {
    reply_.text += output.text;
  }
  if (output.error) {
    reply_.error = output.error;
    error_code_ = output.error->code;
  }
  transcript.write(inspect::Voice::Program, output.text);
  if (output.error && output.error->source.empty()) {
    transcript.write(inspect::Voice::Error, fmt::format(" {}\n", output.error->message));
  } else if (output.error) {
    problem = output.error->describe();
    transcript.write_line(inspect::Voice::Error, problem);
  }
}

void Terminal::ask(const inspect::Debugger& debugger, const std::string& line) {
  const inspect::Answer answer = ask_stopped(debugger, line);
  transcript.write(inspect::Voice::User, (transcript.open_length() > 0 ? "\n" : "") + line + " ");
  transcript.write(inspect::Voice::Program, answer.printed + (answer.error.empty() ? " ok" : " "));
  transcript.write(inspect::Voice::Error, answer.error);
  transcript.write(inspect::Voice::Note, "  (on a copy)\n");
}

}  // namespace forthrex::desktop
