// What the readers of the symbol formats share.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emu/files/symbols/debug_info.hpp"

namespace forthrex::host::symbols {

// Takes a line apart from the left. Each member skips blanks first, and takes nothing if it fails.
class Scanner {
 public:
  explicit Scanner(std::string_view line) : rest_(line) {}

  bool accept(std::string_view text);
  std::string_view word();
  // A whole word of digits.
  std::optional<std::uint32_t> number(int base);
  // The same, which must fit 16 bits. It may have a `$` or `0x` in front.
  std::optional<std::uint16_t> address();
  // The text before `end`, which is taken too.
  std::optional<std::string_view> up_to(std::string_view end);
  std::string_view rest();

 private:
  std::string_view rest_;
};

std::optional<std::uint32_t> parse_number(std::string_view digits, int base);

// A module that a linker's map names, and where each of its sections was put.
struct Module {
  std::string listing;  // The name that its listing would have.
  std::map<std::string, std::uint16_t> sections;
};

// One file as it is read.
class Reading {
 public:
  Reading(std::string name, std::string_view text);

  // Moves to the next line; false at the end.
  bool advance();
  [[nodiscard]] std::string_view line() const { return line_; }
  [[nodiscard]] std::size_t number() const { return number_; }
  [[nodiscard]] const std::string& name() const { return name_; }
  // The path of a file that this one names.
  [[nodiscard]] std::string beside(std::string_view file) const;

  // A label becomes a local one if its name has a form that assemblers and compilers use for those.
  void add_symbol(std::string_view name, std::uint16_t address, DebugSymbol::Kind kind);
  void complain(std::string_view cause);

  DebugInfo info;
  std::optional<std::uint8_t> bank;
  std::vector<Module> modules;     // What a map gives.
  const Module* module = nullptr;  // What a map gave for this listing.

 private:
  std::string name_;
  std::string_view rest_;
  std::string_view line_;
  std::size_t number_ = 0;
  std::size_t complaints_ = 0;
};

// Each format has a test for a line that only it would hold, and a reader.
struct Format {
  bool (*recognises)(std::string_view line);
  void (*read)(Reading& file);
};

extern const Format kEquates, kVideCnt;      // tables.cpp
extern const Format kLwlinkMap, kAsxxxxMap;  // maps.cpp
extern const Format kOwnListing, kAs09Listing, kAsm6809Listing, kLwasmListing,
    kAsxxxxListing;  // listings.cpp

}  // namespace forthrex::host::symbols
