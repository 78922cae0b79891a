// A lesson: pages of prose, and of things to do to the machine. docs/learning.md has the format.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::learn {

inline constexpr int kLessonVersion = 2;  // Version 1 has no exercises.
inline constexpr std::string_view kLessonExtension = ".lesson";

struct LessonItem {
  enum class Kind : std::uint8_t {
    Paragraph,
    Bullet,
    Forth,     // A line to type at the prompt.
    Show,      // A pane's title.
    Word,      // A name to select in the dictionary.
    Step,      // A phrase for the threading view.
    Compare,   // The same, with the four models side by side.
    Stop,      // A breakpoint, until the page is left.
    Exercise,  // What the learner is to do.
    Check,     // A line that tries the learner's answer.
    Hint,
    Answer,  // A line of Forth that solves it.
  };

  Kind kind = Kind::Paragraph;
  std::string text;
  std::size_t line = 0;
  std::optional<std::string> prints{};  // What a line of Forth must print.
  std::optional<std::string> fails{};   // Part of the error that it must give.
  std::size_t draws = 0;                // The lines that a check must draw, at least.

  [[nodiscard]] bool is_prose() const {
    return kind == Kind::Paragraph || kind == Kind::Bullet || kind == Kind::Exercise;
  }
};

struct LessonPage {
  std::string heading;
  std::vector<LessonItem> items;

  [[nodiscard]] const LessonItem* find(LessonItem::Kind kind) const;  // The first, or null.
};

struct Lesson {
  std::string file;
  std::string title;
  std::string summary;
  std::vector<LessonPage> pages;  // At least one.
};

// Takes decoded text. Throws host::Error, as `file:line: cause`.
[[nodiscard]] Lesson parse_lesson(const std::string& file, std::string_view text);

// With one space between words, and none at the ends: the form in which output is compared.
[[nodiscard]] std::string single_spaced(std::string_view text);

}  // namespace forthrex::learn
