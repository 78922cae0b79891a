// Supplies the lines of one pass, through includes and macro calls.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cpu6809/assembler/assembler.hpp"

namespace forthrex::cpu6809::assembler {

struct Macro {
  std::string name;
  std::vector<std::string> lines;
};

struct Position {
  const SourceFile* file = nullptr;
  std::size_t line = 0;
  const Macro* macro = nullptr;  // The innermost one being expanded.
};

// Files and macros must outlive the reader and the positions that it gives.
class LineReader {
 public:
  explicit LineReader(const SourceFile& source) { include(source); }

  // These throw LineError past the nesting limit.
  void include(const SourceFile& file);
  void expand(const Macro& macro, std::span<const std::string_view> arguments);

  // Moves to the next line; false at the end. Throws LineError for a line past the limits.
  bool advance();

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] const Position& position() const { return position_; }

 private:
  struct Frame {
    Position position;
    std::span<const std::string> lines;  // Those not yet read.
    std::vector<std::string> arguments;
    int serial = 0;
  };

  void push(Frame frame);
  void substitute(std::string_view line, const Frame& frame);
  [[noreturn]] void give_up(const std::string& message);

  std::vector<Frame> frames_;
  std::string text_;
  Position position_;
  int expansions_ = 0;
  std::size_t bytes_read_ = 0;
};

}  // namespace forthrex::cpu6809::assembler
