#include "emu/cli/terminal/console.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdio>

#include "emu/cli/terminal/interrupt.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::cli {
namespace {

// A longer line may have wrapped, and then the editor cannot draw it again.
constexpr std::size_t kMaxShown = 72;

bool is_control(char c) { return static_cast<unsigned char>(c) < ' '; }

}  // namespace

Console::Console(ConsoleOptions options, std::function<void(Machine&)> each_frame)
    : options_(std::move(options)), each_frame_(std::move(each_frame)) {
  catch_interrupts();
  if (options_.prompt && from_terminal_ && to_terminal_) {
    fmt::print("Forthrex. WORDS lists the words, HELP name explains one, and BYE leaves.\n");
  }
}

void Console::print(std::string_view text) {
  std::fwrite(text.data(), 1, text.size(), stdout);
  unflushed_ = true;
  if (const std::size_t end = text.rfind('\n'); end != std::string_view::npos) {
    shown_.clear();
    text.remove_prefix(end + 1);
  }
  if (shown_.size() <= kMaxShown) shown_ += text;
}

// Piped output stays exactly what the program printed.
void Console::start_line() {
  if (to_terminal_ && !shown_.empty()) print("\n");
  std::fflush(stdout);
}

void Console::report(const host::ForthError& error) {
  start_line();
  fmt::print(stderr, "{}{}", error.describe(),
             machine_ != nullptr ? tracer_.backtrace(*machine_, error) : "");
}

void Console::close() {
  raw_keys_.reset();
  start_line();
}

void Console::tick(host::ForthSession& session, Machine& machine) {
  if (std::exchange(unflushed_, false) && std::fflush(stdout) != 0) {
    throw_if_interrupted();
    throw host::Error("standard output", "cannot write");
  }
  each_frame_(machine);
  handle_interrupt(session, machine);
  machine_ = &machine;
  tracer_.follow(machine, session);
}

void Console::handle_interrupt(host::ForthSession& session, Machine& machine) {
  if (options_.prompt && take_ctrl_c()) {
    shown_ += "^C";
    start_line();
    if (session.waiting() != host::Waiting::kJob) session.press_break(machine);
  }
  throw_if_interrupted();
}

void Console::supply(host::ForthSession& session, Machine& machine) {
  using enum host::Waiting;
  const host::Waiting waiting = session.waiting();
  std::optional<std::string> input;
  if (!from_terminal_) {
    input = read_piped();
  } else if (waiting == kJob || waiting == kLine) {
    input = read_line(waiting == kJob);
    // Ctrl-D in answer to ACCEPT must not close the prompt that follows.
    if (!input && waiting == kLine && options_.prompt && input_is_terminal()) input.emplace("\n");
  } else {
    if (!raw_keys_) raw_keys_.emplace();
    if (waiting == kKeyTest && !RawKeys::key_waits()) return session.deny_key(machine);
    input = RawKeys::read_key();
  }
  input ? session.type(*input) : session.close_input();
  handle_interrupt(session, machine);
  tracer_.note_input(machine, session);
}

std::optional<std::string> Console::read_piped() {
  std::optional<std::string> bytes = read_input();
  if (!options_.input_is_source && !options_.prompt) return bytes;
  std::string text;
  for (const char byte : bytes.value_or("")) decoder_.feed(static_cast<std::uint8_t>(byte), text);
  if (!bytes) decoder_.finish(text);
  return bytes || !text.empty() ? std::optional(text) : std::nullopt;
}

std::optional<std::string> Console::read_line(bool at_prompt) {
  raw_keys_.reset();
  if (!to_terminal_) return read_input();
  if (!editor_) editor_.emplace(options_.prompt ? host::user_data_folder() + "/history" : "");
  if (at_prompt || shown_.size() > kMaxShown || std::ranges::any_of(shown_, is_control))
    start_line();
  std::optional<std::string> line =
      editor_->read_line(shown_, at_prompt ? options_.word_names : nullptr);
  if (line && !line->empty()) {
    shown_.clear();
    if (at_prompt) editor_->remember(*line);
  }
  return line;
}

}  // namespace forthrex::cli
