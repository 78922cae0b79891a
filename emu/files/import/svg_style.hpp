// Whether an element of a drawing is seen: its attributes, its style, and simple style sheets.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "emu/files/import/xml.hpp"

namespace forthrex::host::importing {

struct Paint {
  bool displayed = true, visible = true, filled = true, stroked = false;

  [[nodiscard]] bool seen() const { return visible && (filled || stroked); }
};

class Styles {
 public:
  // Keeps the rules whose selector is one name, .class or #id.
  void add_sheet(std::string_view sheet);
  [[nodiscard]] Paint paint_of(const Element& element, Paint inherited) const;

 private:
  std::map<std::string, std::string, std::less<>> rules_;
};

}  // namespace forthrex::host::importing
