#include "cpu6809/assembler/encoder.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cpu6809/assembler/syntax.hpp"

namespace forthrex::cpu6809::assembler {
namespace {

using enum AddressingMode;

std::optional<int> index_of(std::span<const std::string_view> names, std::string_view name) {
  const auto found = std::ranges::find(names, lower_case(name));
  if (name.empty() || found == names.end()) return std::nullopt;
  return static_cast<int>(found - names.begin());
}

// Removes a leading `<<`, `<`, `>` or `>>`, and gives the number of bits that it asks for, or 0.
int take_forced_width(std::string_view& text) {
  const int width = text.starts_with("<<")  ? 5
                    : text.starts_with('<') ? 8
                    : text.starts_with('>') ? 16
                                            : 0;
  if (width != 0) text.remove_prefix(width == 5 || text.starts_with(">>") ? 2 : 1);
  return width;
}

class Encoder {
 public:
  Encoder(std::span<const Opcode> forms, const EncodingContext& context)
      : forms_(forms), context_(context), rules_(context.rules) {}

  Bytes encode(std::string_view operand) {
    const AddressingMode mode = forms_.front().mode;
    if (mode == kInherent) {
      if (!operand.empty()) throw LineError(fmt::format("{} takes no operand", mnemonic()));
      start(mode, "");
    } else if (operand.empty() && rules_.is(kAsm6809) && mode >= kSystemList) {
      register_list(mode, operand);
    } else if (operand.empty()) {
      throw LineError(fmt::format("{} needs an operand", mnemonic()));
    } else if (mode == kRelative8 || mode == kRelative16) {
      branch(operand);
    } else if (mode == kRegisterPair) {
      register_pair(operand);
    } else if (mode == kSystemList || mode == kUserList) {
      register_list(mode, operand);
    } else {
      general(operand);
    }
    return std::move(bytes_);
  }

 private:
  [[nodiscard]] std::string_view mnemonic() const { return forms_.front().mnemonic; }
  [[nodiscard]] Number number(std::string_view text) const {
    return evaluate(text, context_.lookup, rules_);
  }
  [[nodiscard]] Value value(std::string_view text) const { return number(text).value; }
  [[nodiscard]] Number address(std::string_view text) const {
    const Number given = number(text);
    Bytes checked;
    append_value(checked, given.value, 2, rules_, context_.complain);
    return {given.value & 0xFFFF, given.known};
  }
  [[nodiscard]] bool may_shorten(const Number& operand) const {
    return !rules_.forward_takes_longest || operand.known < Known::kLater;
  }
  // From the end of the instruction, which has `more` bytes to come.
  [[nodiscard]] Value distance(Value target, int more) const {
    return signed_word(target - context_.address - static_cast<Value>(bytes_.size()) - more);
  }
  [[nodiscard]] bool may_end_after(std::size_t more) const {
    return bytes_.size() + more >= context_.least_size;
  }

  void put(Value byte) { bytes_.push_back(static_cast<std::uint8_t>(byte)); }
  void put_word(Value word) { append_value(bytes_, word, 2, rules_, context_.complain); }
  void put_byte(Value byte) { append_value(bytes_, byte, 1, rules_, context_.complain); }

  void start(AddressingMode mode, std::string_view mode_name) {
    const auto form = std::ranges::find(forms_, mode, &Opcode::mode);
    if (form == forms_.end()) {
      throw LineError(fmt::format("{} has no {} mode", mnemonic(), mode_name));
    }
    if (form->code > 0xFF) put(form->code >> 8);
    put(form->code);
  }

  void branch(std::string_view operand) {
    if (rules_.is(kAsm6809) && (operand == "<" || operand == ">")) {
      operand = operand == "<" ? "0b" : "0f";
    }
    const int width = rules_.is(kForeign) ? take_forced_width(operand) : 0;
    if (width == 0 || rules_.jumps != Jumps::kShortest) {
      bytes_ = encode_jump(mnemonic(), address(operand), context_);
      return;
    }
    const Rules as_written;
    const std::string_view name = mnemonic().substr(mnemonic().starts_with('l') ? 1 : 0);
    bytes_ = encode_jump((width == 16 ? "l" : "") + std::string(name), address(operand),
                         {context_.address,
                          {},
                          0,
                          as_written,
                          context_.lookup,
                          context_.complain,
                          context_.complain});
  }

  [[nodiscard]] int register_number(std::span<const std::string_view> names,
                                    std::string_view name) const {
    const std::string lower = lower_case(name);
    const bool long_name =
        rules_.is(kAnyAs09) && (lower == "sp" || lower == "ccr" || lower == "dpr");
    if (const auto number = index_of(names, name.substr(0, name.size() - (long_name ? 1 : 0)))) {
      return *number;
    }
    throw LineError(fmt::format("'{}' is not a register that can be used here", name));
  }

  void register_pair(std::string_view operand) {
    const auto names = split_operands(operand);
    if (names.size() != 2) throw LineError(fmt::format("{} needs two registers", mnemonic()));
    const int from = register_number(kPairRegisterNames, names[0]);
    const int to = register_number(kPairRegisterNames, names[1]);
    if (((from ^ to) & 8) != 0 && rules_.is(kOwn | kPureAs09)) {
      throw LineError(fmt::format("{} and {} differ in size", names[0], names[1]));
    }
    start(kRegisterPair, "");
    put(from << 4 | to);
  }

  void register_list(AddressingMode mode, std::string_view operand) {
    start(mode, "");
    if (operand.starts_with('#')) return put_byte(value(operand.substr(1)));
    if (rules_.is(kAnyAs09) && lower_case(operand) == "all") return put(0xFF);
    int mask = 0;
    for (const std::string_view name : split_operands(operand)) {
      mask |= lower_case(name) == "d" ? 6 : 1 << register_number(list_register_names(mode), name);
    }
    put(mask);
  }

  // Vide takes `x+` for `,x+`.
  static bool is_bare_index(std::string_view text) {
    const std::size_t first = text.find_first_not_of('-');
    if (first == std::string_view::npos) return false;
    return index_of(kIndexRegisterNames, text.substr(first, text.find_last_not_of('+') + 1 - first))
        .has_value();
  }

  void general(std::string_view operand) {
    // Vide ignores a `#` where there can be no immediate operand.
    const bool stray_hash =
        rules_.is(kExtendedAs09) &&
        (split_operands(operand).size() > 1 ||
         (forms_.front().mode != kImmediate8 && forms_.front().mode != kImmediate16));
    if (operand.starts_with('#') && !stray_hash) return immediate(operand.substr(1));
    if (operand.starts_with('#')) operand.remove_prefix(1);
    const bool indirect = operand.starts_with('[');
    if (indirect) {
      if (!operand.ends_with(']')) throw LineError("the operand has no closing ']'");
      operand = operand.substr(1, operand.size() - 2);
    }
    auto parts = split_operands(operand);
    if (parts.size() > 2) throw LineError("the operand has too many commas");
    if (rules_.is(kExtendedAs09) && parts.size() == 1 && is_bare_index(parts[0])) {
      parts.insert(parts.begin(), "");
    }
    if (rules_.is(kExtendedAs09) && parts.size() == 2 && lower_case(parts[1]) == "dp") {
      return memory('<' + std::string(parts[0]));
    }
    if (parts.size() < 2 && !indirect) return memory(operand);
    start(kIndexed, "indexed");
    indirect_ = indirect;
    if (parts.size() == 2) return indexed(parts[0], parts[1]);
    put_postbyte(IndexForm::kAbsolute, 0);
    put_word(value(operand.substr(operand.starts_with('>') ? 1 : 0)));
  }

  void immediate(std::string_view text) {
    if (forms_.front().mode == kImmediate16) {
      start(kImmediate16, "");
      put_word(value(text));
    } else {
      start(kImmediate8, "immediate");
      put_byte(value(text));
    }
  }

  void memory(std::string_view text) {
    // lwasm, like ASxxxx, takes `*name` for `<name`.
    const bool starred = rules_.is(kLwasm) && text.starts_with('*') && text.size() > 1 &&
                         (is_word_part(text[1]) || text[1] == '.');
    if (starred) text.remove_prefix(1);
    const int width = starred ? 8 : take_forced_width(text);
    if (width == 5) throw LineError("<< suits only an index offset");
    const Number target = address(text);
    const bool jumps = mnemonic() == "jmp" || mnemonic() == "jsr";
    const bool in_page = context_.direct_page == target.value >> 8 && may_shorten(target) &&
                         !(rules_.is(kPureAs09) && !rules_.optimises) &&
                         !(rules_.is(kExtendedAs09) && jumps);
    start(kExtended, "direct or extended");
    if (width == 8 || (width == 0 && in_page && may_end_after(1))) {
      bytes_.clear();
      start(kDirect, "direct");
      put(target.value);
    } else if (jumps) {
      bytes_ = encode_jump(mnemonic(), target, context_);
    } else {
      put_word(target.value);
    }
  }

  void put_postbyte(IndexForm form, int base) {
    put(0x80 | base << 5 | (indirect_ ? kIndirectBit : 0) | static_cast<int>(form));
  }

  void indexed(std::string_view offset, std::string_view base) {
    using enum IndexForm;
    const std::string name = lower_case(base);
    if (name == "pc" || name == "pcr") {
      return from_pc(offset, name == "pcr" || (rules_.pc_means_pcr && !offset.empty()));
    }
    if (base.starts_with('-') || base.ends_with('+')) return stepping(offset, base);
    const int number = register_number(kIndexRegisterNames, base);
    const std::string accumulator = lower_case(offset);
    if (offset.empty()) return put_postbyte(kNoOffset, number);
    if (accumulator == "a") return put_postbyte(kOffsetA, number);
    if (accumulator == "b") return put_postbyte(kOffsetB, number);
    if (accumulator == "d") return put_postbyte(kOffsetD, number);
    constant_offset(offset, number);
  }

  void stepping(std::string_view offset, std::string_view base) {
    using enum IndexForm;
    if (!offset.empty() && offset != "0") {
      throw LineError("a register that steps cannot have an offset");
    }
    const bool down = base.starts_with('-');
    const std::size_t step = (down ? base.starts_with("--") : base.ends_with("++")) ? 2 : 1;
    if (step == 1 && indirect_) throw LineError("an indirect operand can only step by two");
    const std::string_view name = base.substr(down ? step : 0, base.size() - step);
    const IndexForm by_one = down ? kDecrement1 : kIncrement1;
    const IndexForm by_two = down ? kDecrement2 : kIncrement2;
    put_postbyte(step == 1 ? by_one : by_two, register_number(kIndexRegisterNames, name));
  }

  void check_offset(Value offset, int width) const {
    if (!fits(offset, width)) {
      context_.complain(fmt::format("the offset {} does not fit in {} bits", offset, width));
    }
  }

  void constant_offset(std::string_view text, int base) {
    int width = take_forced_width(text);
    const Number given = address(text);
    const Value offset = signed_word(given.value);
    // as09 and lwasm do not see that $FFFF is -1.
    const bool large = rules_.is(kPureAs09 | kLwasm) && offset < 0 && value(text) > 0;
    if (width == 0 && (large || !may_shorten(given))) width = 16;
    if (width == 0) {
      const bool keeps_zero = !rules_.zero_is_no_offset || (rules_.is(kLwasm) && text == "0") ||
                              (rules_.is(kPureAs09) && !rules_.optimises);
      if (offset == 0 && may_end_after(1) && (indirect_ || !keeps_zero)) {
        return put_postbyte(IndexForm::kNoOffset, base);
      }
      width = fits(offset, 5) && !indirect_ && may_end_after(1) ? 5
              : fits(offset, 8) && may_end_after(2)             ? 8
                                                                : 16;
    }
    check_offset(offset, width);
    if (width == 5) {
      if (indirect_) throw LineError("an indirect operand cannot have a 5-bit offset");
      return put(base << 5 | (offset & 0x1F));
    }
    put_postbyte(width == 8 ? IndexForm::kOffset8 : IndexForm::kOffset16, base);
    width == 8 ? put(offset) : put_word(offset);
  }

  // `target,pcr` names an address; `offset,pc` gives the offset itself.
  void from_pc(std::string_view text, bool is_target) {
    const int width = take_forced_width(text);
    if (width == 5) throw LineError("an offset from the PC has 8 or 16 bits");
    const Number given = text.empty() && !is_target ? Number{} : address(text);
    const auto offset = [&](int more) {
      return is_target ? distance(given.value, more) : signed_word(given.value);
    };
    if (width == 8 ||
        (width == 0 && fits(offset(2), 8) && may_end_after(2) && may_shorten(given))) {
      put_postbyte(IndexForm::kRelative8, 0);
      check_offset(offset(1), 8);
      put(offset(1));
    } else {
      put_postbyte(IndexForm::kRelative16, 0);
      put_word(offset(2));
    }
  }

  std::span<const Opcode> forms_;
  const EncodingContext& context_;
  const Rules& rules_;
  bool indirect_ = false;
  Bytes bytes_;
};

}  // namespace

Bytes encode(std::span<const Opcode> forms, std::string_view operand,
             const EncodingContext& context) {
  return Encoder(forms, context).encode(operand);
}

void append_value(Bytes& bytes, Value value, int size, const Rules& rules,
                  const Complain& complain) {
  const int bits = 8 * size;
  const bool checked = !rules.truncates && (size == 1 || !rules.is(kLwasm));
  if (checked && (value < -(Value{1} << (bits - 1)) || value >= Value{1} << bits)) {
    complain(fmt::format("{} does not fit in {} bits", value, bits));
  }
  for (int shift = bits - 8; shift >= 0; shift -= 8) {
    bytes.push_back(static_cast<std::uint8_t>(value >> shift));
  }
}

}  // namespace forthrex::cpu6809::assembler
