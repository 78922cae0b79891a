#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "cpu6809/opcodes.hpp"

namespace forthrex::cpu6809 {

inline constexpr std::size_t kMaxInstructionSize = 5;

struct Disassembly {
  const Opcode* opcode = nullptr;  // Null for a byte shown as `fcb`.
  std::size_t size = 0;
  std::string_view mnemonic;
  std::string operand;
  // The address that a branch, an extended operand or a PC-relative operand names.
  std::optional<std::uint16_t> target;

  [[nodiscard]] std::string text() const;
};

// Gives the name of an address, or an empty string.
using AddressNamer = std::function<std::string(std::uint16_t)>;

// Decodes the instruction at the start of `bytes`, which lie at `address` and are not empty.
// The text assembles to the same bytes: whatever is undocumented or cut short becomes one `fcb`.
Disassembly disassemble(std::span<const std::uint8_t> bytes, std::uint16_t address,
                        const AddressNamer& namer = {});

}  // namespace forthrex::cpu6809
