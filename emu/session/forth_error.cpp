#include "emu/session/forth_error.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string_view>

#include "emu/files/io/text.hpp"
#include "emu/session/serial_request.hpp"

namespace forthrex::host {
namespace {

bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

}  // namespace

std::string ForthError::describe() const {
  std::string indent;
  for (const char byte : std::string_view(text).substr(0, std::max<std::size_t>(column, 1) - 1)) {
    if (!continues_character(byte)) indent += byte == '\t' ? '\t' : ' ';
  }
  std::string heading = fmt::format("{}:{}:{}: {}{}\n", source.empty() ? "<prompt>" : source, line,
                                    indent.size() + 1, message, hidden_character_remark(text));
  if (text.empty()) return heading;
  if (text.size() <= kMaxLineLength) return fmt::format("{}{}\n{}^\n", heading, text, indent);
  std::size_t shown = 72;
  while (shown > 0 && continues_character(text[shown])) --shown;
  return fmt::format("{}{}...\n", heading, text.substr(0, shown));
}

}  // namespace forthrex::host
