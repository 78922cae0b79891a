// All the ways in which the dialects differ, other than in their directives.
#pragma once

#include <cstdint>
#include <string_view>

#include "cpu6809/assembler/assembler.hpp"

namespace forthrex::cpu6809::assembler {

// A set of languages, for the tables of directives. as09 is two: with Vide's extensions and
// without.
using Languages = std::uint8_t;
inline constexpr Languages kOwn = 1, kPureAs09 = 2, kExtendedAs09 = 4, kAsm6809 = 8, kLwasm = 16;
inline constexpr Languages kAnyAs09 = kPureAs09 | kExtendedAs09;
inline constexpr Languages kForeign = kAnyAs09 | kAsm6809 | kLwasm;
inline constexpr Languages kAll = kOwn | kForeign;

// What the assembler may put in place of a jump or a branch.
enum class Jumps : std::uint8_t {
  kAsWritten,
  kShortest,  // lwasm's autobranchlength: the short or the long branch.
  kAs09,      // The shortest and fastest of branch, long branch and jump.
  kVide,      // The same for BRA, LBRA and JMP alone.
};

// Some can be changed by a directive, so each pass has its own copy.
struct Rules {
  Dialect dialect = Dialect::kForthrex;
  Languages language = kOwn;

  // --- Lines.
  bool bare_comments = false;      // A comment needs no semicolon.
  bool blanks_in_operands = true;  // Otherwise the first blank ends the operand.
  bool escapes = true;             // A backslash in a string starts an escape.
  bool dollar_is_local = false;    // As `@` and `?` are in lwasm's names.

  // --- Values.
  bool truncates = false;                // A value that is too large loses its high bits.
  bool undefined_is_false = false;       // In a condition, a name that has no value yet is 0.
  bool branches_count_from_end = false;  // `*` is the next instruction, and `bra 6` an offset.

  // --- Encodings.
  Jumps jumps = Jumps::kAsWritten;
  bool lengthens_branches = false;
  bool optimises = true;               // as09's `opt`.
  bool forward_takes_longest = false;  // No short form for a name that is defined further on.
  bool zero_is_no_offset = true;
  bool pc_means_pcr = false;
  bool has_6800_instructions = false;
  bool has_d_instructions = false;  // CLRD and the like, made of two or three others.

  // --- Output.
  std::uint8_t gap_byte = 0xFF;

  [[nodiscard]] bool is(Languages languages) const { return (language & languages) != 0; }
};

// For kAs09, this is the form with Vide's extensions.
Rules rules_of(Dialect dialect);
Rules rules_of_pure_as09();

// Sets one of lwasm's pragmas, given in lower case. False if there is no such pragma here.
bool apply_pragma(Rules& rules, std::string_view pragma);
bool pragma_is_set(const Rules& rules, std::string_view pragma);

}  // namespace forthrex::cpu6809::assembler
