// The directives that lay down data or make room for it.
#include <fmt/core.h>

#include <algorithm>

#include "cpu6809/assembler/pass.hpp"

namespace forthrex::cpu6809::assembler {
namespace {

// From here up a Vectrex has RAM and chips, and no cartridge.
constexpr Value kEndOfCartridge = 0xC000;

bool is_string(std::string_view operand) {
  if (!operand.starts_with('"')) return false;
  take_string(operand);
  return trim(operand).empty();
}

bool is_any(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

}  // namespace

// The size of what the current directive counts in.
int Pass::unit() const {
  if (is_any(operation_, {"fqb", ".quad", ".4byte", "rmq", "zmq"})) return 4;
  return is_any(operation_, {"fdb", "fdbs", "dw", "fcw", ".dw", ".word", "rmd", "rmw", "zmd"}) ? 2
                                                                                               : 1;
}

void Pass::append_datum(Bytes& bytes, std::string_view operand, int size) {
  // Older assemblers take a missing value for 0.
  const Value datum = operand.empty() && rules_.is(kAsm6809) ? 0 : value(operand);
  // lwasm checks the size of an operand, but not that of data.
  append_value(bytes, datum, size, rules_,
               rules_.is(kLwasm) ? [](const std::string&) {} : complain_);
}

Bytes Pass::bytes_of(std::string_view operand) {
  if (const auto text = texts_.find(operand); text != texts_.end()) operand = text->second;
  Bytes bytes;
  if (!(rules_.is(kOwn) ? operand.starts_with('"') : is_string(operand))) {
    append_datum(bytes, operand, 1);
    return bytes;
  }
  for (const char c : parse_string(operand)) {
    const auto mapped = character_map_.find(c);
    const bool maps = mapped != character_map_.end() && operation_ != "cmap";
    bytes.push_back(maps ? mapped->second : static_cast<std::uint8_t>(c));
  }
  return bytes;
}

void Pass::fcb(const Operands& operands) {
  Bytes bytes;
  for (const std::string_view operand : operands) {
    const Bytes more = bytes_of(operand);
    bytes.insert(bytes.end(), more.begin(), more.end());
    if (!more.empty() && is_any(operation_, {"fcs", ".ascis", ".strs"})) bytes.back() |= 0x80;
  }
  if (is_any(operation_, {"fcn", "fcz", ".asciz", ".strz"})) bytes.push_back(0);
  emit(std::move(bytes));
}

void Pass::fdb(const Operands& operands) {
  Bytes bytes;
  for (const std::string_view operand : operands) {
    append_datum(bytes, operand, unit());
    if (operation_ == "fdbs") std::swap(bytes.back(), bytes[bytes.size() - 2]);
  }
  emit(std::move(bytes));
}

// as09 and lwasm write zeros for reserved bytes, even at the end of the image. But those in RAM
// would only make an image too large to be a cartridge.
void Pass::reserve(Value count) {
  const bool written =
      rules_.is(kLwasm) ? emitted_ : rules_.is(kAnyAs09) && line_address_ < kEndOfCartridge;
  written&& count >= 0 ? emit_copies("0", count) : sections_.reserve(count);
}

void Pass::rmb(const Operands& operands) {
  const Value count = std::clamp(value(operands[0]), -2 * kAddressSpace, 2 * kAddressSpace);
  operands.size() == 2 ? emit_copies(operands[1], count) : reserve(count * unit());
}

void Pass::zeros(const Operands& operands) {
  const Value count = std::clamp(value(operands[0]), -2 * kAddressSpace, 2 * kAddressSpace);
  emit_copies(operands.size() == 2 ? operands[1] : "0", count * unit());
}

void Pass::emit_copies(std::string_view byte, Value count) {
  if (count < 0 || count > kAddressSpace) {
    throw LineError(fmt::format("cannot fill {} bytes", count));
  }
  Bytes one;
  append_datum(one, byte, 1);
  emit(Bytes(count, one.front()));
}

void Pass::fill(const Operands& operands) { emit_copies(operands[0], value(operands[1])); }

void Pass::align(const Operands& operands) {
  if (rules_.dialect == Dialect::kVide) return warn("Vide ignores align, so it is ignored here");
  const Value multiple = operands.empty() ? 2 : value(operands[0]);
  if (multiple < 1 || multiple > kAddressSpace) {
    throw LineError(fmt::format("cannot align to a multiple of {}", multiple));
  }
  const Value count = (multiple - sections_.address() % multiple) % multiple;
  operands.size() == 2 ? emit_copies(operands[1], count) : reserve(count);
}

// as09's table of what each character of a string becomes.
void Pass::cmap(const Operands& operands) {
  if (operands.empty()) return character_map_.clear();
  Value code = value(operands[0]);
  if (operands.size() == 1) {
    for (int c = 0; c < 256; ++c)
      character_map_[static_cast<char>(c)] = static_cast<std::uint8_t>(code);
  }
  code &= 0xFF;
  for (const std::string_view operand : std::span(operands).subspan(1)) {
    for (const std::uint8_t byte : bytes_of(operand))
      character_map_[static_cast<char>(code++)] = byte;
  }
}

}  // namespace forthrex::cpu6809::assembler
