// A text that is being edited, with its cursor, its selection and its history.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::inspect {

struct TextPoint {
  std::size_t line = 0;  // From 0.
  std::size_t byte = 0;

  auto operator<=>(const TextPoint&) const = default;
};

struct TextRange {
  TextPoint from;
  TextPoint to;

  [[nodiscard]] bool empty() const { return from == to; }
  bool operator==(const TextRange&) const = default;
};

enum class Motion : std::uint8_t {
  kLeft,
  kRight,
  kWordLeft,
  kWordRight,
  kUp,
  kDown,
  kLineStart,
  kLineEnd,
  kTextStart,
  kTextEnd,
};

// Where a byte of a line is shown, with tabs opened out, and the reverse.
[[nodiscard]] std::size_t column_of(std::string_view line, std::size_t byte);
[[nodiscard]] std::size_t byte_in_column(std::string_view line, std::size_t column);

class TextBuffer {
 public:
  // Lines end with LF.
  explicit TextBuffer(std::string_view text = "");

  [[nodiscard]] const std::vector<std::string>& lines() const { return lines_; }  // At least one.
  [[nodiscard]] std::string text(TextRange range) const;
  [[nodiscard]] std::string whole() const { return text({{}, end()}); }
  [[nodiscard]] TextPoint end() const { return {lines_.size() - 1, lines_.back().size()}; }
  // Changes with every edit, and is never the same for two buffers.
  [[nodiscard]] std::uint64_t revision() const { return revision_; }

  [[nodiscard]] TextPoint cursor() const { return cursor_; }
  [[nodiscard]] TextRange selection() const;
  // With `extend`, the selection's other end stays where it is.
  void place(TextPoint point, bool extend = false);
  void select(TextRange range);
  void move(Motion motion, bool extend = false);

  // In place of the selection. A word that is typed is undone as one.
  void type(std::string_view text);
  // The selection, or else as far as the motion goes.
  void erase(Motion motion);
  // With `joined`, it is undone together with the edit before.
  void replace(TextRange range, std::string_view inserted, bool joined = false);
  // Changes only the part that differs, and leaves the cursor where it is.
  void replace_whole(std::string_view text);
  // These return false if there is nothing to do.
  bool undo();
  bool redo();

 private:
  struct Edit {
    TextPoint at;
    std::string removed;
    std::string inserted;
    bool joined = false;
  };

  [[nodiscard]] TextPoint nearest(TextPoint point) const;
  [[nodiscard]] TextPoint moved(Motion motion) const;
  void splice(TextPoint at, std::string_view removed, std::string_view inserted);

  std::vector<std::string> lines_{""};
  TextPoint cursor_;
  TextPoint anchor_;
  std::size_t goal_column_ = 0;  // Where moves up and down aim.
  std::vector<Edit> done_;
  std::vector<Edit> undone_;
  std::uint64_t revision_ = 0;
  bool typing_ = false;
};

}  // namespace forthrex::inspect
