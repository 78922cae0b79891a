// Supplies the lines of one pass, through includes and macro calls.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "cpu6809/assembler/assembler.hpp"
#include "cpu6809/assembler/macro.hpp"

namespace forthrex::cpu6809::assembler {

struct Position {
  const SourceFile* file = nullptr;
  std::size_t line = 0;
  const Macro* macro = nullptr;  // The innermost one being expanded.
};

// Files and macros must outlive the reader and the positions that it gives.
class LineReader {
 public:
  LineReader(const SourceFile& source, const Rules& rules) : rules_(rules) { include(source); }

  // These throw LineError past the nesting limit.
  void include(const SourceFile& file);
  void expand(const Macro& macro, std::vector<std::string> arguments);
  // Drops the rest of the macro or the file that is being read, or the rest of everything.
  void leave() { frames_.back().lines = {}; }
  void stop() { frames_.clear(); }

  // Moves to the next line; false at the end. Throws LineError for a line past the limits.
  bool advance();

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] const Position& position() const { return position_; }
  [[nodiscard]] std::size_t depth() const { return frames_.size(); }
  // A number that differs in each file, each macro call, and each run of lines without a blank one.
  [[nodiscard]] int context() const { return frames_.back().context; }

 private:
  struct Frame {
    Position position;
    std::span<const std::string> lines;  // Those not yet read.
    MacroCall call{};
    int context = 0;
  };

  void push(Frame frame);
  [[noreturn]] void give_up(const std::string& message);

  const Rules& rules_;
  std::vector<Frame> frames_;
  std::string text_;
  Position position_;
  int expansions_ = 0;
  int contexts_ = 0;
  std::size_t bytes_read_ = 0;
};

}  // namespace forthrex::cpu6809::assembler
