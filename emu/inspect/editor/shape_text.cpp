#include "emu/inspect/editor/shape_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <optional>

#include "emu/files/io/letter_case.hpp"

namespace forthrex::inspect {
namespace {

using PointKind = ShapePoint::Kind;

struct ShapeWord {
  std::string text;  // In lower case.
  TextRange range;
  Lexeme::Kind kind;

  [[nodiscard]] std::optional<int> number() const {
    std::int16_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc{} && end == text.data() + text.size() ? std::optional<int>(value)
                                                                    : std::nullopt;
  }
};

std::vector<ShapeWord> words_without_comments(const Document& document) {
  std::vector<ShapeWord> words;
  for (std::size_t line = 0; line < document.lexemes().size(); ++line) {
    for (const Lexeme& lexeme : document.lexemes()[line]) {
      if (lexeme.kind != Lexeme::Kind::kComment) {
        words.push_back({host::lower_case(lexeme.in(document.text.lines()[line])),
                         {{line, lexeme.start}, {line, lexeme.start + lexeme.size}},
                         lexeme.kind});
      }
    }
  }
  return words;
}

void read_points(ShapeText& shape, std::span<const ShapeWord> words) {
  ShapePoint start;
  while (!words.empty() && shape.obstacle.empty()) {
    if (words[0].text == "close,") {
      shape.points.push_back(
          {PointKind::kClose, start.x, start.y, words[0].range, {}, words[0].range});
      words = words.subspan(1);
    } else if (words.size() > 2 && words[0].number() && words[1].number() &&
               (words[2].text == "move," || words[2].text == "line,")) {
      shape.points.push_back({words[2].text == "move," ? PointKind::kMove : PointKind::kLine,
                              *words[0].number(), *words[1].number(), words[0].range,
                              words[1].range, words[2].range});
      start = shape.points.back().kind == PointKind::kMove ? shape.points.back() : start;
      words = words.subspan(3);
    } else {
      const auto odd =
          std::ranges::find_if(words, [](const ShapeWord& word) { return !word.number(); });
      shape.obstacle = (odd != words.end() ? *odd : words[0]).text;
    }
  }
}

}  // namespace

std::vector<ShapeText> find_shapes(const Document& document) {
  std::vector<ShapeText> shapes;
  const std::vector<ShapeWord> words = words_without_comments(document);
  const std::size_t none = words.size();
  std::size_t open = none;
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (words[at].text == "shape" && words[at].kind == Lexeme::Kind::kKeyword) {
      open = at++;
    } else if (words[at].text == "end-shape" && open != none) {
      const ShapeWord& name = words[open + 1];
      ShapeText& shape = shapes.emplace_back();
      shape.name = document.text.text(name.range);
      shape.text = {words[open].range.from, words[at].range.to};
      shape.after_name = name.range.to;
      read_points(shape, std::span(words).subspan(open + 2, at - open - 2));
      open = none;
    }
  }
  return shapes;
}

void move_point(TextBuffer& text, const ShapePoint& point, int x, int y, bool joined) {
  text.replace(point.y_text, std::to_string(y), joined);
  text.replace(point.x_text, std::to_string(x), true);
}

void add_point(TextBuffer& text, const ShapeText& shape, std::size_t index,
               const ShapePoint& point) {
  constexpr std::size_t kLongestLine = 90;
  const TextPoint at = index > 0 ? shape.points[index - 1].word_text.to : shape.after_name;
  const std::string words = point.kind == PointKind::kClose
                                ? "close,"
                                : fmt::format("{} {} {}", point.x, point.y,
                                              point.kind == PointKind::kMove ? "move," : "line,");
  text.replace({at, at}, (text.lines()[at.line].size() > kLongestLine ? "\n  " : "  ") + words);
}

void remove_point(TextBuffer& text, const ShapePoint& point) {
  TextRange range{point.x_text.from, point.word_text.to};
  const std::string& last = text.lines()[range.to.line];
  range.to.byte = std::min(last.find_first_not_of(" \t", range.to.byte), last.size());
  if (const std::string& first = text.lines()[range.from.line]; range.to.byte == last.size()) {
    range.from.byte = first.substr(0, range.from.byte).find_last_not_of(" \t") + 1;
  }
  text.replace(range, "");
}

void toggle_pen(TextBuffer& text, const ShapePoint& point) {
  text.replace(point.word_text, point.kind == PointKind::kMove ? "line," : "move,");
}

std::string add_shape(Document& document) {
  TextBuffer& text = document.text;
  const std::string whole = host::lower_case(text.whole());
  std::string name;
  for (int number = 1; whole.find(name) != std::string::npos; ++number) {
    name = fmt::format("shape{}", number);
  }
  const std::string definition =
      fmt::format("shape {}   0 10 move,  10 -10 line,  -10 -10 line,  close,  end-shape", name);
  const std::vector<ShapeText> shapes = find_shapes(document);
  const auto first = std::ranges::find_if(
      text.lines(), [](const std::string& line) { return line.starts_with(": "); });
  if (shapes.empty() && first != text.lines().end()) {
    const TextPoint at{static_cast<std::size_t>(first - text.lines().begin()), 0};
    text.replace({at, at}, definition + "\n\n");
  } else {
    const std::size_t line = shapes.empty() ? text.end().line : shapes.back().text.to.line;
    const TextPoint at{line, text.lines()[line].size()};
    text.replace({at, at}, "\n" + definition);
  }
  return name;
}

}  // namespace forthrex::inspect
