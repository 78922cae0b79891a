#include "emu/files/import/svg_style.hpp"

#include <algorithm>

namespace forthrex::host::importing {
namespace {

// Takes what precedes the separator, without blanks round it.
std::string_view take_field(std::string_view& rest, char separator) {
  std::string_view field = rest.substr(0, rest.find(separator));
  rest.remove_prefix(std::min(field.size() + 1, rest.size()));
  field.remove_prefix(std::min(field.find_first_not_of(" \t\r\n"), field.size()));
  return field.substr(0, field.find_last_not_of(" \t\r\n") + 1);
}

void apply(Paint& paint, std::string_view property, std::string_view value) {
  if (value.empty() || value == "inherit") return;
  const bool none = value.starts_with("none") || value == "transparent";
  if (property == "display") paint.displayed = !none;
  if (property == "visibility") paint.visible = value == "visible";
  if (property == "fill") paint.filled = !none;
  if (property == "stroke") paint.stroked = !none;
}

void apply_all(Paint& paint, std::string_view declarations) {
  while (!declarations.empty()) {
    std::string_view declaration = take_field(declarations, ';');
    const std::string_view property = take_field(declaration, ':');
    apply(paint, property, take_field(declaration, '!'));
  }
}

}  // namespace

void Styles::add_sheet(std::string_view sheet) {
  constexpr std::size_t kLongestRule = 4096;
  while (!sheet.empty()) {
    std::string_view selectors = take_field(sheet, '{');
    const std::string_view declarations = take_field(sheet, '}').substr(0, kLongestRule);
    while (!selectors.empty()) {
      std::string& rule = rules_[std::string(take_field(selectors, ','))];
      if (rule.size() < kLongestRule) rule.append(declarations).append(";");
    }
  }
}

Paint Styles::paint_of(const Element& element, Paint inherited) const {
  Paint paint = inherited;
  const auto apply_rule = [&](std::string prefix, std::string_view name) {
    const auto rule = rules_.find(prefix.append(name));
    if (rule != rules_.end()) apply_all(paint, rule->second);
  };
  for (const auto& [property, value] : element.attributes) apply(paint, property, value);
  apply_rule("", element.name);
  for (std::string_view classes = element.attribute("class"); !classes.empty();) {
    apply_rule(".", take_field(classes, ' '));
  }
  apply_rule("#", element.attribute("id"));
  apply_all(paint, element.attribute("style"));
  return paint;
}

}  // namespace forthrex::host::importing
