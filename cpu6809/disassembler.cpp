#include "cpu6809/disassembler.hpp"

#include <fmt/core.h>

namespace forthrex::cpu6809 {
namespace {

bool fits(int value, int bits) { return value >= -(1 << (bits - 1)) && value < (1 << (bits - 1)); }

class Decoder {
 public:
  Decoder(std::span<const std::uint8_t> bytes, std::uint16_t address, const AddressNamer& namer)
      : bytes_(bytes), address_(address), namer_(namer) {}

  std::optional<Disassembly> decode() {
    std::uint16_t code = byte();
    if (code == 0x10 || code == 0x11) code = static_cast<std::uint16_t>(code << 8 | byte());
    const Opcode* opcode = find_opcode(code);
    if (opcode == nullptr) return std::nullopt;
    std::string text = operand(opcode->mode);
    if (!valid_) return std::nullopt;
    return Disassembly{opcode, size_, opcode->mnemonic, std::move(text), target_};
  }

 private:
  std::string invalid() {
    valid_ = false;
    return {};
  }

  std::uint8_t byte() {
    if (size_ < bytes_.size()) return bytes_[size_++];
    valid_ = false;
    return 0;
  }

  std::uint16_t word() {
    const int high = byte();
    return static_cast<std::uint16_t>(high << 8 | byte());
  }

  int signed_byte() { return (byte() ^ 0x80) - 0x80; }
  int signed_word() { return (word() ^ 0x8000) - 0x8000; }

  std::string absolute(std::uint16_t address) {
    target_ = address;
    std::string name = namer_ ? namer_(address) : std::string();
    return name.empty() ? fmt::format("${:04X}", address) : name;
  }

  std::string relative(int offset) {
    return absolute(static_cast<std::uint16_t>(address_ + static_cast<int>(size_) + offset));
  }

  std::string operand(AddressingMode mode) {
    using enum AddressingMode;
    switch (mode) {
      case kInherent: return {};
      case kImmediate8: return fmt::format("#${:02X}", byte());
      case kImmediate16: return fmt::format("#${:04X}", word());
      case kDirect: return fmt::format("<${:02X}", byte());
      case kIndexed: return indexed(byte());
      case kExtended: return absolute(word());
      case kRelative8: return relative(signed_byte());
      case kRelative16: return relative(signed_word());
      case kRegisterPair: return register_pair(byte());
      case kSystemList:
      case kUserList: return register_list(byte(), mode);
    }
    return invalid();
  }

  std::string register_pair(std::uint8_t postbyte) {
    const std::string_view from = kPairRegisterNames[postbyte >> 4];
    const std::string_view to = kPairRegisterNames[postbyte & 15];
    const bool same_width = ((postbyte >> 4 ^ postbyte) & 8) == 0;
    if (from.empty() || to.empty() || !same_width) return invalid();
    return fmt::format("{},{}", from, to);
  }

  static std::string register_list(std::uint8_t postbyte, AddressingMode mode) {
    std::string list;
    int bit = 1;
    for (const std::string_view name : list_register_names(mode)) {
      if ((postbyte & bit) != 0) list.append(list.empty() ? "" : ",").append(name);
      bit <<= 1;
    }
    return list.empty() ? "#$00" : list;
  }

  std::string indexed(std::uint8_t postbyte) {
    if ((postbyte & 0x80) == 0) {
      const int offset = ((postbyte & 0x1F) ^ 0x10) - 0x10;
      return fmt::format("{}{},{}", offset == 0 ? "<<" : "", offset,
                         kIndexRegisterNames[postbyte >> 5]);
    }
    const bool indirect = (postbyte & kIndirectBit) != 0;
    const std::string text = index_form(postbyte, indirect);
    return indirect ? fmt::format("[{}]", text) : text;
  }

  // An offset is marked `<` or `>` where the assembler would otherwise choose a shorter one.
  std::string index_form(std::uint8_t postbyte, bool indirect) {
    using enum IndexForm;
    const int number = postbyte >> 5 & 3;
    const std::string_view base = kIndexRegisterNames[number];
    switch (static_cast<IndexForm>(postbyte & 15)) {
      case kIncrement1: return indirect ? invalid() : fmt::format(",{}+", base);
      case kIncrement2: return fmt::format(",{}++", base);
      case kDecrement1: return indirect ? invalid() : fmt::format(",-{}", base);
      case kDecrement2: return fmt::format(",--{}", base);
      case kNoOffset: return fmt::format(",{}", base);
      case kOffsetB: return fmt::format("b,{}", base);
      case kOffsetA: return fmt::format("a,{}", base);
      case kOffsetD: return fmt::format("d,{}", base);
      case kOffset8: {
        const int offset = signed_byte();
        const bool shorter = indirect ? offset == 0 : fits(offset, 5);
        return fmt::format("{}{},{}", shorter ? "<" : "", offset, base);
      }
      case kOffset16: {
        const int offset = signed_word();
        return fmt::format("{}${:04X},{}", fits(offset, 8) ? ">" : "", offset & 0xFFFF, base);
      }
      case kRelative8: return number != 0 ? invalid() : relative(signed_byte()) + ",pcr";
      case kRelative16: {
        if (number != 0) return invalid();
        const int offset = signed_word();
        return fmt::format("{}{},pcr", fits(offset + 1, 8) ? ">" : "", relative(offset));
      }
      case kAbsolute: return indirect && number == 0 ? absolute(word()) : invalid();
    }
    return invalid();
  }

  std::span<const std::uint8_t> bytes_;
  std::uint16_t address_;
  const AddressNamer& namer_;
  std::size_t size_ = 0;
  bool valid_ = true;
  std::optional<std::uint16_t> target_;
};

}  // namespace

std::string Disassembly::text() const {
  return operand.empty() ? std::string(mnemonic) : fmt::format("{:5} {}", mnemonic, operand);
}

Disassembly disassemble(std::span<const std::uint8_t> bytes, std::uint16_t address,
                        const AddressNamer& namer) {
  if (auto instruction = Decoder(bytes, address, namer).decode()) return std::move(*instruction);
  return {nullptr, 1, "fcb", fmt::format("${:02X}", bytes.front()), std::nullopt};
}

}  // namespace forthrex::cpu6809
