// Chooses among a short branch, a long branch and a jump, as each dialect's own assembler does.
#include <fmt/core.h>

#include <algorithm>

#include "cpu6809/assembler/encoder.hpp"

namespace forthrex::cpu6809::assembler {
namespace {

constexpr std::uint8_t kNop = 0x12;

enum class Form : std::uint8_t {
  kShort,
  kShortAndNop,  // In the room of a jump, since the target was not known when that was set aside.
  kLong,
  kAbsolute,
};

struct Jump {
  std::string_view branch;  // The mnemonic of the short form.
  Form written;
  Number target;
  Value short_offset;
};

Form choose_as_as09(const Jump& jump, bool near) {
  const bool later = jump.target.known >= Known::kLater;
  if (later && jump.written == Form::kShort && near) return Form::kShort;
  if (near && !later) return Form::kShort;
  if (near && jump.branch == "bra") return Form::kShortAndNop;
  return jump.branch == "bra" || jump.branch == "bsr" ? Form::kAbsolute : Form::kLong;
}

Form choose_as_vide(const Jump& jump, bool near, bool exactly) {
  if (jump.written == Form::kShort && near) return Form::kShort;
  if (jump.written == Form::kShort && (jump.branch != "bra" || !exactly)) return Form::kLong;
  if (jump.branch != "bra") return jump.written;
  if (!near || jump.short_offset == 127) return Form::kAbsolute;
  return jump.target.known >= Known::kLater ? Form::kShortAndNop : Form::kShort;
}

Form choose(const Jump& jump, const EncodingContext& context) {
  const Rules& rules = context.rules;
  const bool unknown = jump.target.known == Known::kNot;
  const bool grown = context.least_size > (jump.written == Form::kShort ? 2 : 3);
  const bool near = (unknown || fits(jump.short_offset, 8)) && !grown;
  if (rules.optimises && rules.jumps == Jumps::kAs09) return choose_as_as09(jump, near);
  if (rules.optimises && rules.jumps == Jumps::kVide)
    return choose_as_vide(jump, near, rules.dialect == Dialect::kVide);
  if (rules.jumps == Jumps::kShortest && jump.written != Form::kAbsolute) {
    const bool later = rules.forward_takes_longest && jump.target.known >= Known::kLater;
    return near && !later && context.least_size <= 2 ? Form::kShort : Form::kLong;
  }
  return jump.written == Form::kShort && !near && rules.lengthens_branches ? Form::kLong
                                                                           : jump.written;
}

Bytes opcode_of(std::string_view mnemonic) {
  const auto forms = find_forms(mnemonic);
  const auto extended = std::ranges::find(forms, AddressingMode::kExtended, &Opcode::mode);
  const std::uint16_t code = (extended != forms.end() ? *extended : forms.front()).code;
  Bytes bytes{static_cast<std::uint8_t>(code)};
  if (code > 0xFF) bytes.insert(bytes.begin(), static_cast<std::uint8_t>(code >> 8));
  return bytes;
}

}  // namespace

Bytes encode_jump(std::string_view mnemonic, Number target, const EncodingContext& context) {
  const Form written = mnemonic[0] == 'j'   ? Form::kAbsolute
                       : mnemonic[0] == 'l' ? Form::kLong
                                            : Form::kShort;
  const std::string_view branch = mnemonic == "jmp" ? "bra"
                                  : mnemonic == "jsr"
                                      ? "bsr"
                                      : mnemonic.substr(written == Form::kLong ? 1 : 0);
  if (context.rules.branches_count_from_end && written != Form::kAbsolute &&
      target.known == Known::kLiteral) {
    const Value end =
        context.address + std::ssize(opcode_of(mnemonic)) + (written == Form::kLong ? 2 : 1);
    target.value = (end + target.value) & 0xFFFF;
  }
  const Jump jump{branch, written, target, signed_word(target.value - context.address - 2)};
  const Form form = choose(jump, context);
  Bytes bytes = opcode_of(form == Form::kLong       ? "l" + std::string(branch)
                          : form != Form::kAbsolute ? std::string(branch)
                          : branch == "bra"         ? "jmp"
                                                    : "jsr");
  if (form == Form::kLong || form == Form::kAbsolute) {
    const Value end = form == Form::kLong ? context.address + std::ssize(bytes) + 2 : 0;
    append_value(bytes, (target.value - end) & 0xFFFF, 2, context.rules, context.complain);
    return bytes;
  }
  if (!fits(jump.short_offset, 8)) {
    context.complain_of_distance(
        fmt::format("a branch of {} bytes is too far; use l{}", jump.short_offset, branch));
  }
  bytes.push_back(static_cast<std::uint8_t>(jump.short_offset));
  if (form == Form::kShortAndNop) bytes.push_back(kNop);
  return bytes;
}

}  // namespace forthrex::cpu6809::assembler
