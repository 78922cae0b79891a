#include "emu/files/import/xml.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace forthrex::host::importing {
namespace {

constexpr std::string_view kBlanks = " \t\r\n";

// Editors write line breaks in long attributes as character references. No other matters here.
std::string without_references(std::string_view value) {
  std::string plain;
  for (std::size_t i = 0; i < value.size(); ++i) {
    const bool reference = value.substr(i, 2) == "&#";
    const std::size_t end = reference ? value.substr(i, 8).find(';') : std::string_view::npos;
    plain += end == std::string_view::npos ? value[i] : ' ';
    if (end != std::string_view::npos) i += end;
  }
  return plain;
}

class XmlParser {
 public:
  XmlParser(std::string_view file, std::string_view text) : file_(file), rest_(text) {}

  Element document() {
    do skip_blanks();
    while (skip_markup(nullptr));
    if (!take("<")) fail("this is no SVG drawing or WAV file");
    return element(0);
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    throw Error(place_in(file_, line_), cause);
  }

  std::string_view advance(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    line_ += static_cast<std::size_t>(std::ranges::count(taken, '\n'));
    rest_.remove_prefix(taken.size());
    return taken;
  }
  void skip_blanks() { advance(rest_.find_first_not_of(kBlanks)); }
  bool take(std::string_view start) {
    return rest_.starts_with(start) && !advance(start.size()).empty();
  }
  std::string_view up_to(std::string_view end) {
    const std::size_t at = rest_.find(end);
    if (at == std::string_view::npos) fail(fmt::format("the file ends before {}", end));
    return advance(at + end.size()).substr(0, at);
  }
  std::string_view name() {
    const std::string_view word = advance(rest_.find_first_of(" \t\r\n=/<>\"'"));
    if (word.empty()) fail(rest_.empty() ? "the file ends inside a tag" : "a name is missing");
    return word;
  }

  // Comments, declarations and the like.
  bool skip_markup(std::string* text) {
    if (take("<!--")) {
      up_to("-->");
    } else if (take("<?")) {
      up_to("?>");
    } else if (take("<![CDATA[")) {
      const std::string_view data = up_to("]]>");
      if (text != nullptr) *text += data;
    } else if (take("<!")) {
      if (rest_.substr(0, rest_.find('>')).find('[') != std::string_view::npos) up_to("]");
      up_to(">");
    } else {
      return false;
    }
    return true;
  }

  void attribute(Element& into) {
    std::string_view key = name();
    if (key.ends_with(":href")) key = "href";
    skip_blanks();
    if (!take("=")) fail("an attribute has no value");
    skip_blanks();
    if (!rest_.starts_with('"') && !rest_.starts_with('\'')) fail("a value is not in quotes");
    into.attributes[std::string(key)] = without_references(up_to(advance(1)));
  }

  Element element(int depth) {
    if (depth > kDeepestNesting) fail("the elements are nested too deeply");
    Element made;
    made.line = line_;
    const std::string_view tag = name();
    made.name = tag.starts_with("svg:") ? tag.substr(4) : tag;
    for (skip_blanks(); !take(">"); skip_blanks()) {
      if (take("/>")) return made;
      attribute(made);
    }
    for (;;) {
      made.text += advance(rest_.find('<'));
      if (take("</")) break;
      if (skip_markup(&made.text)) continue;
      if (!take("<")) fail(fmt::format("the <{}> of line {} is never closed", tag, made.line));
      made.children.push_back(element(depth + 1));
    }
    if (name() != tag) fail(fmt::format("this does not close the <{}> of line {}", tag, made.line));
    up_to(">");
    return made;
  }

  std::string_view file_;
  std::string_view rest_;
  std::size_t line_ = 1;
};

}  // namespace

std::string place_in(std::string_view file, std::size_t line) {
  return fmt::format("{}:{}", file, line);
}

Element parse_xml(std::string_view file, std::string_view text) {
  return XmlParser(file, text).document();
}

}  // namespace forthrex::host::importing
