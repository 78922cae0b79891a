#include "cpu6809/assembler/line_reader.hpp"

#include <fmt/core.h>

#include "cpu6809/assembler/syntax.hpp"

namespace forthrex::cpu6809::assembler {
namespace {

constexpr std::size_t kMaxNesting = 64;
constexpr std::size_t kMaxExpandedMiB = 32;

}  // namespace

void LineReader::include(const SourceFile& file) { push({{&file, 0, nullptr}, file.lines}); }

void LineReader::expand(const Macro& macro, std::vector<std::string> arguments) {
  push({{position_.file, position_.line, &macro},
        macro.lines,
        {&macro, std::move(arguments), ++expansions_}});
}

void LineReader::push(Frame frame) {
  if (frames_.size() > kMaxNesting) {
    give_up(fmt::format("includes and macros nest more than {} deep", kMaxNesting));
  }
  frame.context = ++contexts_;
  frames_.push_back(std::move(frame));
}

void LineReader::give_up(const std::string& message) {
  frames_.clear();
  throw LineError(message);
}

bool LineReader::advance() {
  while (!frames_.empty() && frames_.back().lines.empty()) frames_.pop_back();
  if (frames_.empty()) return false;
  Frame& frame = frames_.back();
  const std::string& line = frame.lines.front();
  frame.lines = frame.lines.subspan(1);
  if (frame.position.macro != nullptr) {
    text_ = fill_in(line, frame.call, rules_);
  } else {
    ++frame.position.line;
    text_ = line;
    // DOS ends a text with Ctrl-Z.
    if (rules_.is(kForeign) && line.starts_with('\x1A')) {
      text_.clear();
      leave();
    }
  }
  if (text_.empty()) frame.context = ++contexts_;
  position_ = frame.position;
  if (text_.size() > kMaxLineLength) {
    text_.clear();
    give_up(fmt::format("the line is over {} bytes", kMaxLineLength));
  }
  bytes_read_ += text_.size() + 1;
  if (bytes_read_ > kMaxExpandedMiB << 20) {
    give_up(fmt::format("the source expands to over {} MiB", kMaxExpandedMiB));
  }
  return true;
}

}  // namespace forthrex::cpu6809::assembler
