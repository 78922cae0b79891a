// As much of XML as drawings need: elements, attributes and text. No entity is ever fetched.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "emu/files/io/error.hpp"

namespace forthrex::host::importing {

struct Element {
  std::string name;  // Names have no namespace prefix, except for attributes of other namespaces.
  std::map<std::string, std::string, std::less<>> attributes;
  std::string text;
  std::vector<Element> children;
  std::size_t line = 0;

  // Empty if there is none.
  [[nodiscard]] std::string_view attribute(std::string_view key) const {
    const auto found = attributes.find(key);
    return found == attributes.end() ? std::string_view() : found->second;
  }
};

inline constexpr int kDeepestNesting = 100;

// "file:line".
std::string place_in(std::string_view file, std::size_t line);

// Gives the root. Throws Error, with the file and the line.
Element parse_xml(std::string_view file, std::string_view text);

}  // namespace forthrex::host::importing
