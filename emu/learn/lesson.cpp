#include "emu/learn/lesson.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <utility>

#include "emu/files/io/letter_case.hpp"
#include "emu/files/io/text.hpp"

namespace forthrex::learn {
namespace {

using ItemKind = LessonItem::Kind;

constexpr std::string_view kLessonMark = "forthrex-lesson";
constexpr std::string_view kLessonBlanks = " \t\r\n";

struct Directive {
  std::string_view name;
  ItemKind kind;
  std::string_view argument;
  int version = 1;
};

constexpr std::array kDirectives{
    Directive{"@show", ItemKind::Show, "a pane's title"},
    Directive{"@word", ItemKind::Word, "a word"},
    Directive{"@step", ItemKind::Step, "a word"},
    Directive{"@compare", ItemKind::Compare, "a word"},
    Directive{"@stop", ItemKind::Stop, "a word"},
    Directive{"@check", ItemKind::Check, "a line of Forth", 2},
    Directive{"@hint", ItemKind::Hint, "some text", 2},
    Directive{"@answer", ItemKind::Answer, "a line of Forth", 2},
};

std::string_view without_blanks(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kLessonBlanks), text.size()));
  return text.substr(0, text.find_last_not_of(kLessonBlanks) + 1);
}

bool is_utf8(std::string_view text) {
  int owed = 0;
  for (const char c : text) {
    const int ones = std::countl_one(static_cast<std::uint8_t>(c));
    if ((ones == 1) != (owed > 0) || ones > 4) {
      return false;
    }
    owed = ones == 1 ? owed - 1 : std::max(ones - 1, 0);
  }
  return owed == 0;
}

void add_words(std::string& text, std::string_view more) {
  text.append(text.empty() || more.empty() ? "" : " ").append(more);
}

class LessonParser {
 public:
  explicit LessonParser(const std::string& file) { lesson_.file = file; }

  Lesson parse(std::string_view text) {
    for (const std::string& line : host::split_lines(text)) {
      ++number_;
      line_ = line;
      if (!is_utf8(line)) {
        fail("this line is not UTF-8; save the file in that encoding");
      }
      take(without_blanks(line));
    }
    line_.clear();
    number_ = std::max<std::size_t>(number_, 1);
    if (!marked_) {
      fail_unmarked();
    }
    if (lesson_.pages.empty()) {
      fail("the lesson has no page; start one with \"## Heading\"");
    }
    end_page();
    return std::move(lesson_);
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    throw host::Error(fmt::format("{}:{}: {}{}", lesson_.file, number_, cause,
                                  host::hidden_character_remark(line_)));
  }

  [[noreturn]] void fail_unmarked() const {
    fail(fmt::format("a lesson starts with the line \"{} {}\"", kLessonMark, kLessonVersion));
  }

  void take(std::string_view line) {
    const std::string_view first = line.substr(0, line.find_first_of(kLessonBlanks));
    const std::string_view rest = without_blanks(line.substr(first.size()));
    const bool continues = std::exchange(in_prose_, false);
    if (line.empty() || first == "\\") {
      return;
    }
    if (!std::exchange(marked_, true)) {
      take_mark(first, rest);
    } else if (first == "#" || first == "##") {
      take_heading(first == "#", rest);
    } else if (lesson_.title.empty()) {
      fail("the title comes first, as \"# Title\"");
    } else if (first == ">") {
      // After the first blank, any more are its indentation.
      add(ItemKind::Forth, rest.empty() ? rest : line.substr(2), "> needs a line of Forth");
    } else if (first == "=" || first == "!") {
      take_expectation(first == "!", rest);
    } else if (first == "-") {
      add(ItemKind::Bullet, rest, "- needs some text");
      in_prose_ = true;
    } else if (first == "?" && version_ >= 2) {
      take_exercise(rest);
    } else if (host::equal_ignoring_case(first, "@draws") && version_ >= 2) {
      take_drawing(rest);
    } else if (first.starts_with('@')) {
      take_directive(first, rest);
    } else if (first.find_first_of("#>=!") == 0) {
      fail(
          fmt::format("\"{}\" is not #, ##, >, = or !, each of which needs a space after it. "
                      "In prose, put it between backticks",
                      first));
    } else {
      take_prose(line, continues);
    }
  }

  void take_mark(std::string_view mark, std::string_view version) {
    if (!host::equal_ignoring_case(mark, kLessonMark) || version.empty() ||
        version.find_first_not_of("0123456789") != std::string_view::npos) {
      fail_unmarked();
    }
    version_ = version.size() == 1 ? version[0] - '0' : 0;
    if (version_ < 1 || version_ > kLessonVersion) {
      fail(fmt::format("this lesson is of version {}, and this Forthrex reads versions 1 to {}",
                       version, kLessonVersion));
    }
  }

  void end_page() {
    const LessonItem* exercise =
        lesson_.pages.empty() ? nullptr : lesson_.pages.back().find(ItemKind::Exercise);
    if (exercise != nullptr && lesson_.pages.back().find(ItemKind::Check) == nullptr) {
      number_ = exercise->line;
      fail("an exercise needs a @check");
    }
  }

  [[nodiscard]] bool in_exercise() const {
    return !lesson_.pages.empty() && lesson_.pages.back().find(ItemKind::Exercise) != nullptr;
  }

  [[nodiscard]] bool follows(ItemKind kind) const {
    return !lesson_.pages.empty() && !lesson_.pages.back().items.empty() &&
           lesson_.pages.back().items.back().kind == kind;
  }

  void take_exercise(std::string_view words) {
    if (in_exercise()) {
      fail("a page has one exercise");
    }
    add(ItemKind::Exercise, single_spaced(words), "? needs some text");
    in_prose_ = true;
  }

  void take_drawing(std::string_view count) {
    const char* end = count.data() + count.size();
    if (!follows(ItemKind::Check) || count.empty() ||
        std::from_chars(count.data(), end, lesson_.pages.back().items.back().draws).ptr != end) {
      fail("@draws takes a number of lines, and must follow a @check");
    }
  }

  void take_heading(bool is_title, std::string_view words) {
    if (words.empty()) {
      fail("a heading needs some text");
    }
    if (is_title != lesson_.title.empty()) {
      fail(is_title ? "a lesson has one title; start a page with \"## Heading\""
                    : "the title comes first, as \"# Title\"");
    }
    if (is_title) {
      lesson_.title = single_spaced(words);
    } else {
      end_page();
      lesson_.pages.push_back({single_spaced(words), {}});
    }
  }

  void take_expectation(bool is_error, std::string_view words) {
    if (!follows(ItemKind::Forth) && !follows(ItemKind::Check)) {
      fail(fmt::format("{} must follow a line of Forth", is_error ? '!' : '='));
    }
    LessonItem& item = lesson_.pages.back().items.back();
    std::optional<std::string>& expected = is_error ? item.fails : item.prints;
    std::string all = expected.value_or("");
    add_words(all, single_spaced(words));
    expected = all;
  }

  void take_directive(std::string_view name, std::string_view argument) {
    for (const Directive& directive : kDirectives) {
      if (host::equal_ignoring_case(directive.name, name)) {
        if (directive.version > version_) {
          fail(fmt::format("{} needs \"{} {}\"", name, kLessonMark, directive.version));
        }
        if (directive.kind > ItemKind::Exercise && !in_exercise()) {
          fail(fmt::format("{} must follow an exercise, which starts with ?", name));
        }
        add(directive.kind, argument, fmt::format("{} needs {}", name, directive.argument));
        return;
      }
    }
    fail(fmt::format(
        "\"{}\" is not @show, @word, @step, @compare, @stop, @check, @draws, @hint or @answer. "
        "In prose, put it between backticks",
        name));
  }

  void take_prose(std::string_view line, bool continues) {
    in_prose_ = true;
    if (lesson_.pages.empty()) {
      add_words(lesson_.summary, single_spaced(line));
    } else if (continues) {
      add_words(lesson_.pages.back().items.back().text, single_spaced(line));
    } else {
      add(ItemKind::Paragraph, single_spaced(line), "");
    }
  }

  void add(ItemKind kind, std::string_view text, std::string_view if_empty) {
    if (lesson_.pages.empty()) {
      fail("only a summary comes before the first page; start that with \"## Heading\"");
    }
    if (text.empty()) {
      fail(if_empty);
    }
    lesson_.pages.back().items.push_back({kind, std::string(text), number_});
  }

  Lesson lesson_;
  std::string line_;
  std::size_t number_ = 0;
  int version_ = 0;
  bool marked_ = false;
  bool in_prose_ = false;
};

}  // namespace

const LessonItem* LessonPage::find(ItemKind kind) const {
  const auto found = std::ranges::find(items, kind, &LessonItem::kind);
  return found != items.end() ? &*found : nullptr;
}

Lesson parse_lesson(const std::string& file, std::string_view text) {
  return LessonParser(file).parse(text);
}

std::string single_spaced(std::string_view text) {
  std::string spaced;
  for (const char c : without_blanks(text)) {
    if (kLessonBlanks.find(c) == std::string_view::npos) {
      spaced += c;
    } else if (spaced.back() != ' ') {
      spaced += ' ';
    }
  }
  return spaced;
}

}  // namespace forthrex::learn
