// A word's header, as the debugger has read it.
#pragma once

#include <cstdint>
#include <string>

#include "emu/inspect/location.hpp"

namespace forthrex::inspect {

struct Word {
  std::uint16_t token = 0;  // Its name token.
  Location header;
  std::string name;  // Empty for :NONAME, a quotation or a DOES> part.
  std::string kind;  // "colon", "variable" and so on, from the Forth's constant NAME-kind.
  Location code;
  std::uint16_t xt = 0;
  std::uint16_t size = 0;  // Of the code; 0 for the kernel's.
  std::uint16_t data = 0;
  std::uint16_t compiler = 0;
  std::uint16_t setter = 0;
  std::uint16_t source = 0;  // The host's number for the file, or 0 for the prompt.
  std::uint16_t line = 0;
  std::uint8_t kind_number = 0;
  std::uint8_t flags = 0;
  std::uint8_t wordlist = 0;
  std::uint8_t package = 0;  // 0 for the user's words.
  bool in_rom = false;
};

}  // namespace forthrex::inspect
