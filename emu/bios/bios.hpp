// The project's own BIOS, and the names of its addresses. docs/bios.md describes it.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace forthrex {

// The 8 KiB at bios::kBase.
std::span<const std::uint8_t> builtin_bios();
// As it was in the first revision, for what was recorded then.
std::span<const std::uint8_t> first_builtin_bios();

}  // namespace forthrex

namespace forthrex::bios {

inline constexpr std::uint16_t kBase = 0xE000;

struct Symbol {
  std::uint16_t address;
  std::string_view name;
};

// The routines, tables and tunes. They have the same addresses in the original.
std::span<const Symbol> entries();

// The VIA's registers and the BIOS's RAM. Some addresses have several names.
std::span<const Symbol> variables();

// The first name that entries() or variables() has for this address, or nothing.
std::string_view name_at(std::uint16_t address);

// The address of an entry or a variable. Throws std::out_of_range if there is no such name.
std::uint16_t address_of(std::string_view name);

}  // namespace forthrex::bios
