// The documented 6809 instruction set, shared by the assembler and the disassembler.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace forthrex::cpu6809 {

enum class AddressingMode : std::uint8_t {
  kInherent,
  kImmediate8,
  kImmediate16,
  kDirect,
  kIndexed,
  kExtended,
  kRelative8,
  kRelative16,
  kRegisterPair,  // TFR, EXG
  kSystemList,    // PSHS, PULS
  kUserList,      // PSHU, PULU
};

struct Opcode {
  std::uint16_t code;  // The high byte is the page prefix, $10 or $11, or else 0.
  std::string_view mnemonic;
  AddressingMode mode;
};

// Every form of every mnemonic, in lower case. An alias follows the name that it stands for.
std::span<const Opcode> opcodes();

// Null for an undocumented code.
const Opcode* find_opcode(std::uint16_t code);

// The forms of one lower-case mnemonic; empty if there is no such instruction.
std::span<const Opcode> find_forms(std::string_view mnemonic);

// By their number in a TFR or EXG postbyte. Numbers below 8 are 16 bits wide.
inline constexpr std::array<std::string_view, 16> kPairRegisterNames{
    "d", "x", "y", "u", "s", "pc", "", "", "a", "b", "cc", "dp", "", "", "", ""};

// By bits 5 and 6 of an indexed postbyte.
inline constexpr std::array<std::string_view, 4> kIndexRegisterNames{"x", "y", "u", "s"};

// By their bit in a push or pull postbyte. Bit 6 is the other stack's pointer.
constexpr std::array<std::string_view, 8> list_register_names(AddressingMode mode) {
  return {"cc", "a", "b", "dp", "x", "y", mode == AddressingMode::kUserList ? "s" : "u", "pc"};
}

// An indexed postbyte with bit 7 set has one of these in its low four bits.
enum class IndexForm : std::uint8_t {
  kIncrement1 = 0x0,
  kIncrement2 = 0x1,
  kDecrement1 = 0x2,
  kDecrement2 = 0x3,
  kNoOffset = 0x4,
  kOffsetB = 0x5,
  kOffsetA = 0x6,
  kOffset8 = 0x8,
  kOffset16 = 0x9,
  kOffsetD = 0xB,
  kRelative8 = 0xC,
  kRelative16 = 0xD,
  kAbsolute = 0xF,
};
inline constexpr std::uint8_t kIndirectBit = 0x10;

}  // namespace forthrex::cpu6809
