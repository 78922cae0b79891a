#include "cpu6809/assembler/line_reader.hpp"

#include <fmt/core.h>

#include "cpu6809/assembler/syntax.hpp"

namespace forthrex::cpu6809::assembler {
namespace {

constexpr std::size_t kMaxNesting = 64;
constexpr std::size_t kMaxLineLength = 4096;
constexpr std::size_t kMaxExpandedMiB = 32;

}  // namespace

void LineReader::include(const SourceFile& file) { push({{&file, 0, nullptr}, file.lines, {}, 0}); }

void LineReader::expand(const Macro& macro, std::span<const std::string_view> arguments) {
  push({{position_.file, position_.line, &macro},
        macro.lines,
        {arguments.begin(), arguments.end()},
        ++expansions_});
}

void LineReader::push(Frame frame) {
  if (frames_.size() > kMaxNesting) {
    give_up(fmt::format("includes and macros nest more than {} deep", kMaxNesting));
  }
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
    substitute(line, frame);
  } else {
    ++frame.position.line;
    text_ = line;
  }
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

void LineReader::substitute(std::string_view line, const Frame& frame) {
  text_.clear();
  for (std::size_t i = 0; i < line.size() && text_.size() <= kMaxLineLength; ++i) {
    if (line[i] != '\\' || i + 1 == line.size()) {
      text_ += line[i];
      continue;
    }
    const char code = line[++i];
    if (code >= '1' && code <= '9') {
      const auto index = static_cast<std::size_t>(code - '1');
      if (index < frame.arguments.size()) text_ += frame.arguments[index];
    } else if (code == '@') {
      // A fixed width keeps `l1\@` and `l\@` apart.
      text_ += fmt::format("{:06}", frame.serial);
    } else if (code == '#') {
      text_ += std::to_string(frame.arguments.size());
    } else {
      text_ += {'\\', code};
    }
  }
}

}  // namespace forthrex::cpu6809::assembler
