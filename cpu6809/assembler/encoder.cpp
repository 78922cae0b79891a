#include "cpu6809/assembler/encoder.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cpu6809/assembler/syntax.hpp"

namespace forthrex::cpu6809::assembler {
namespace {

using enum AddressingMode;

bool fits(Value value, int bits) { return value >= -(1 << (bits - 1)) && value < 1 << (bits - 1); }
Value signed_word(Value value) { return ((value & 0xFFFF) ^ 0x8000) - 0x8000; }

Value checked_word(Value value, const Complain& complain) {
  if (value < -0x8000 || value > 0xFFFF) complain(fmt::format("{} does not fit in 16 bits", value));
  return value & 0xFFFF;
}

std::optional<int> index_of(std::span<const std::string_view> names, std::string_view name) {
  const auto found = std::ranges::find(names, lower_case(name));
  if (name.empty() || found == names.end()) return std::nullopt;
  return static_cast<int>(found - names.begin());
}

// Removes a leading `<<`, `<` or `>`, and gives the number of bits that it asks for, or 0.
int take_forced_width(std::string_view& text) {
  const int width = text.starts_with("<<")  ? 5
                    : text.starts_with('<') ? 8
                    : text.starts_with('>') ? 16
                                            : 0;
  if (width != 0) text.remove_prefix(width == 5 ? 2 : 1);
  return width;
}

class Encoder {
 public:
  Encoder(std::span<const Opcode> forms, const EncodingContext& context)
      : forms_(forms), context_(context) {}

  Bytes encode(std::string_view operand) {
    const AddressingMode mode = forms_.front().mode;
    if (mode == kInherent) {
      if (!operand.empty()) throw LineError(fmt::format("{} takes no operand", mnemonic()));
      start(mode, "");
    } else if (operand.empty()) {
      throw LineError(fmt::format("{} needs an operand", mnemonic()));
    } else if (mode == kRelative8 || mode == kRelative16) {
      branch(mode, operand);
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
  [[nodiscard]] Value value(std::string_view text) const { return evaluate(text, context_.lookup); }
  [[nodiscard]] Value address(std::string_view text) const {
    return checked_word(value(text), context_.complain);
  }
  // From the end of the instruction, which has `more` bytes to come.
  [[nodiscard]] Value distance(Value target, int more) const {
    return signed_word(target - context_.address - static_cast<Value>(bytes_.size()) - more);
  }
  [[nodiscard]] bool may_end_after(std::size_t more) const {
    return bytes_.size() + more >= context_.least_size;
  }

  void put(Value byte) { bytes_.push_back(static_cast<std::uint8_t>(byte)); }
  void put_word(Value word) { append_word(bytes_, word, context_.complain); }

  void start(AddressingMode mode, std::string_view mode_name) {
    const auto form = std::ranges::find(forms_, mode, &Opcode::mode);
    if (form == forms_.end()) {
      throw LineError(fmt::format("{} has no {} mode", mnemonic(), mode_name));
    }
    if (form->code > 0xFF) put(form->code >> 8);
    put(form->code);
  }

  void branch(AddressingMode mode, std::string_view operand) {
    start(mode, "");
    const Value offset = distance(address(operand), mode == kRelative8 ? 1 : 2);
    if (mode == kRelative16) return put_word(offset);
    if (!fits(offset, 8)) {
      context_.complain(
          fmt::format("a branch of {} bytes is too far; use l{}", offset, mnemonic()));
    }
    put(offset);
  }

  static int register_number(std::span<const std::string_view> names, std::string_view name) {
    if (const auto number = index_of(names, name)) return *number;
    throw LineError(fmt::format("'{}' is not a register that can be used here", name));
  }

  void register_pair(std::string_view operand) {
    const auto names = split_operands(operand);
    if (names.size() != 2) throw LineError(fmt::format("{} needs two registers", mnemonic()));
    const int from = register_number(kPairRegisterNames, names[0]);
    const int to = register_number(kPairRegisterNames, names[1]);
    if (((from ^ to) & 8) != 0) {
      throw LineError(fmt::format("{} and {} differ in size", names[0], names[1]));
    }
    start(kRegisterPair, "");
    put(from << 4 | to);
  }

  void register_list(AddressingMode mode, std::string_view operand) {
    start(mode, "");
    if (operand.starts_with('#')) {
      return append_byte(bytes_, value(operand.substr(1)), context_.complain);
    }
    int mask = 0;
    for (const std::string_view name : split_operands(operand)) {
      mask |= lower_case(name) == "d" ? 6 : 1 << register_number(list_register_names(mode), name);
    }
    put(mask);
  }

  void general(std::string_view operand) {
    if (operand.starts_with('#')) return immediate(operand.substr(1));
    const bool indirect = operand.starts_with('[');
    if (indirect) {
      if (!operand.ends_with(']')) throw LineError("the operand has no closing ']'");
      operand = operand.substr(1, operand.size() - 2);
    }
    const auto parts = split_operands(operand);
    if (parts.size() > 2) throw LineError("the operand has too many commas");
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
      append_byte(bytes_, value(text), context_.complain);
    }
  }

  void memory(std::string_view text) {
    const int width = take_forced_width(text);
    if (width == 5) throw LineError("<< suits only an index offset");
    const Value target = address(text);
    start(kExtended, "direct or extended");
    const bool in_page = context_.direct_page == target >> 8 && may_end_after(1);
    if (width == 16 || (width == 0 && !in_page)) return put_word(target);
    bytes_.clear();
    start(kDirect, "direct");
    put(target);
  }

  void put_postbyte(IndexForm form, int base) {
    put(0x80 | base << 5 | (indirect_ ? kIndirectBit : 0) | static_cast<int>(form));
  }

  void indexed(std::string_view offset, std::string_view base) {
    using enum IndexForm;
    const std::string name = lower_case(base);
    if (name == "pc" || name == "pcr") return from_pc(offset, name == "pcr");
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
    const Value offset = signed_word(address(text));
    if (width == 0) {
      if (offset == 0 && may_end_after(1)) return put_postbyte(IndexForm::kNoOffset, base);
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
    const Value given = text.empty() && !is_target ? 0 : address(text);
    const auto offset = [&](int more) {
      return is_target ? distance(given, more) : signed_word(given);
    };
    if (width == 8 || (width == 0 && fits(offset(2), 8) && may_end_after(2))) {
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
  bool indirect_ = false;
  Bytes bytes_;
};

}  // namespace

Bytes encode(std::span<const Opcode> forms, std::string_view operand,
             const EncodingContext& context) {
  return Encoder(forms, context).encode(operand);
}

void append_byte(Bytes& bytes, Value value, const Complain& complain) {
  if (value < -0x80 || value > 0xFF) complain(fmt::format("{} does not fit in 8 bits", value));
  bytes.push_back(static_cast<std::uint8_t>(value));
}

void append_word(Bytes& bytes, Value value, const Complain& complain) {
  const Value word = checked_word(value, complain);
  bytes.push_back(static_cast<std::uint8_t>(word >> 8));
  bytes.push_back(static_cast<std::uint8_t>(word));
}

}  // namespace forthrex::cpu6809::assembler
