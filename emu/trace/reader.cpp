#include "emu/trace/reader.hpp"

#include <fmt/core.h>

#include <fstream>
#include <utility>

#include "emu/files/io/loose_path.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/machine/machine.hpp"
#include "emu/trace/parser.hpp"
#include "emu/trace/writer.hpp"

namespace forthrex::host::trace {
namespace {

namespace fs = std::filesystem;

std::string* text_of(Action& action) {
  if (auto* type = std::get_if<Type>(&action)) return &type->text;
  auto* check = std::get_if<Check>(&action);
  return check != nullptr && check->holds_text() ? &check->value : nullptr;
}

}  // namespace

Reader::Reader(std::string path) : path_(std::move(path)) {
  std::error_code error;
  const fs::file_status status = fs::status(native_path(path_), error);
  if (error) throw Error(path_, error.message());
  if (!fs::is_regular_file(status))
    throw Error(path_, "a trace must be a plain file, since it is read twice");
  if (fs::file_size(native_path(path_), error) > kMaxFileSize && !error)
    throw Error(path_, "the file is over the limit of " + describe_size(kMaxFileSize));
  file_ = std::make_unique<std::ifstream>(native_path(path_), std::ios::binary);
  if (!*file_) throw Error(path_, "the file cannot be read");
  try {
    advance();
    if (line_.empty()) throw Error(path_, "the trace is empty");
    Words version(line_);
    parse_version(version, setup_);
    for (advance(); !line_.empty(); advance()) {
      Words words(line_);
      if (!parse_setup(words, number_, setup_)) break;
    }
  } catch (const SyntaxError& fault) {
    throw error_at(number_, fault.what());
  }
}

Error Reader::error_at(std::size_t line, std::string_view cause) const {
  return {fmt::format("{}:{}", path_, line), cause};
}

std::string Reader::locate(const std::string& name) const { return find_beside(path_, name); }

std::string Reader::locate_output(const std::string& name, const std::string& folder) const {
  const fs::path path = native_path(name).lexically_normal();
  if (path.has_root_path() || *path.begin() == "..") {
    throw Error(name, "a trace can write only in its own folder, or below it");
  }
  return folder.empty() ? locate(name) : utf8_path(native_path(folder) / path);
}

bool Reader::read_line() {
  ++number_;
  std::size_t end = decoded_.find('\n');
  while (end == std::string::npos && file_) {
    const std::size_t searched = decoded_.size();
    if (searched > kMaxLine)
      throw SyntaxError("the line is longer than " + describe_size(kMaxLine));
    if (const int byte = file_->get(); byte != std::istream::traits_type::eof()) {
      decoder_.feed(static_cast<std::uint8_t>(byte), decoded_);
    } else {
      if (file_->bad()) throw SyntaxError("the file cannot be read");
      decoder_.finish(decoded_);
      file_.reset();
    }
    end = decoded_.find('\n', searched);
  }
  if (decoded_.empty()) return false;
  line_ = decoded_.substr(0, end);
  decoded_.erase(0, line_.size() + 1);
  return true;
}

void Reader::advance() {
  while (read_line()) {
    if (!Words(line_).at_end()) return;
  }
  line_.clear();
}

void Reader::check_time(const Time& time) {
  if (time.from == Time::From::kPowerOn && time.cycles < earliest_) {
    throw SyntaxError(fmt::format("time {} is before that of an earlier line, {}",
                                  format_time(time.cycles), format_time(earliest_)));
  }
  if (time.is_wait()) return;
  earliest_ = time.cycles + (time.from == Time::From::kPowerOn ? 0 : earliest_);
  if (earliest_ > kMaxFrames * kCyclesPerFrame)
    throw SyntaxError(fmt::format("the time is past frame {}", kMaxFrames));
}

// Lines that hold only text carry on the text of the line before them.
void Reader::continue_text(Event& event) {
  for (advance(); Words(line_).at_text(); advance()) {
    std::string* text = text_of(event.action);
    if (text == nullptr || number_ != event.place.last_line + 1) {
      throw SyntaxError("text on its own must come straight after a line that ends in text");
    }
    Words words(line_);
    *text += words.text();
    words.finish();
    event.place.after_value += words.rest();
    event.place.last_line = number_;
    if (text->size() > kMaxText)
      throw SyntaxError("the text is longer than " + describe_size(kMaxText));
  }
}

std::optional<Event> Reader::next() {
  if (line_.empty()) return std::nullopt;
  try {
    Words words(line_);
    if (Setup late; words.peek() != "console" && parse_setup(words, number_, late))
      throw SyntaxError("the set-up must come before the first event");
    Event event = parse_event(words, number_);
    check_time(event.time);
    continue_text(event);
    return event;
  } catch (const SyntaxError& fault) {
    throw error_at(number_, fault.what());
  }
}

Summary summarise(const std::string& path) {
  Reader reader(path);
  Summary summary;
  while (const std::optional<Event> event = reader.next()) {
    summary.last_line = event->place.line;
    const auto* check = std::get_if<Check>(&event->action);
    const auto* budget = std::get_if<Budget>(&event->action);
    if (check != nullptr || (budget != nullptr && budget->cycles != 0)) ++summary.checks;
    if (check != nullptr && check->subject == Check::Subject::kError) ++summary.expected_errors;
  }
  return summary;
}

}  // namespace forthrex::host::trace
