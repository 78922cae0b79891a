#include <fmt/core.h>

#include <algorithm>

#include "cpu6809/assembler/pass.hpp"

namespace forthrex::cpu6809::assembler {

struct Pass::Directive {
  std::string_view name;
  void (Pass::*run)(const Operands&);
  std::size_t least_operands;
  std::size_t most_operands;
  std::string_view usage;
};

const Pass::Directive* Pass::find_directive(std::string_view name) {
  static constexpr Directive kDirectives[] = {
      {"org", &Pass::org, 1, 1, "ADDRESS"},
      {"section", &Pass::section, 1, 3, "NAME[, ORIGIN[, OFFSET]]"},
      {"fcb", &Pass::fcb, 1, SIZE_MAX, "BYTE or \"TEXT\", ..."},
      {"fcc", &Pass::fcb, 1, SIZE_MAX, "\"TEXT\" or BYTE, ..."},
      {"fdb", &Pass::fdb, 1, SIZE_MAX, "WORD, ..."},
      {"rmb", &Pass::rmb, 1, 1, "COUNT"},
      {"fill", &Pass::fill, 2, 2, "BYTE, COUNT"},
      {"align", &Pass::align, 1, 2, "MULTIPLE[, BYTE]"},
      {"setdp", &Pass::setdp, 0, 1, "[PAGE]"},
      {"include", &Pass::include, 1, 1, "\"FILE\""},
      {"error", &Pass::error, 1, 1, "\"MESSAGE\""},
      {"assert", &Pass::assertion, 1, 2, "CONDITION[, \"MESSAGE\"]"},
  };
  const Directive* found = std::ranges::find(kDirectives, name, &Directive::name);
  return found == std::end(kDirectives) ? nullptr : found;
}

bool Pass::run_directive(std::string_view name, std::string_view operand) {
  const Directive* directive = find_directive(name);
  if (directive == nullptr) return false;
  const Operands operands = split_operands(operand);
  if (operands.size() < directive->least_operands || operands.size() > directive->most_operands) {
    throw LineError(fmt::format("expected {} {}", name, directive->usage));
  }
  (this->*directive->run)(operands);
  return true;
}

void Pass::org(const Operands& operands) { sections_.set_address(value(operands[0])); }

void Pass::section(const Operands& operands) {
  if (operands.size() == 1) return sections_.resume(operands[0]);
  const Value origin = value(operands[1]);
  sections_.start(operands[0], origin,
                  operands.size() == 3 ? std::optional(value(operands[2])) : std::nullopt);
}

void Pass::fcb(const Operands& operands) {
  Bytes bytes;
  for (const std::string_view operand : operands) {
    if (operand.starts_with('"')) {
      const std::string text = parse_string(operand);
      bytes.insert(bytes.end(), text.begin(), text.end());
    } else {
      append_byte(bytes, value(operand), complain_);
    }
  }
  emit(std::move(bytes));
}

void Pass::fdb(const Operands& operands) {
  Bytes bytes;
  for (const std::string_view operand : operands) append_word(bytes, value(operand), complain_);
  emit(std::move(bytes));
}

void Pass::rmb(const Operands& operands) { sections_.reserve(value(operands[0])); }

void Pass::emit_copies(std::string_view byte, Value count) {
  if (count < 0 || count > kAddressSpace)
    throw LineError(fmt::format("cannot fill {} bytes", count));
  Bytes one;
  append_byte(one, value(byte), complain_);
  emit(Bytes(count, one.front()));
}

void Pass::fill(const Operands& operands) { emit_copies(operands[0], value(operands[1])); }

void Pass::align(const Operands& operands) {
  const Value multiple = value(operands[0]);
  if (multiple < 1 || multiple > kAddressSpace) {
    throw LineError(fmt::format("cannot align to a multiple of {}", multiple));
  }
  const Value count = (multiple - sections_.address() % multiple) % multiple;
  operands.size() == 2 ? emit_copies(operands[1], count) : sections_.reserve(count);
}

void Pass::setdp(const Operands& operands) {
  const Value page = operands.empty() ? -1 : value(operands[0]);
  if (page < -1 || page > 0xFF) throw LineError("the direct page is one byte, such as $D0");
  direct_page_.reset();
  if (page >= 0) direct_page_ = static_cast<std::uint8_t>(page);
}

void Pass::include(const Operands& operands) {
  const std::pair key(parse_string(operands[0]), reader_.position().file->name);
  if (!read_include_) throw LineError("include is not available here");
  if (!history_.includes.contains(key)) {
    try {
      history_.includes.emplace(key, read_include_(key.first, key.second));
    } catch (const std::runtime_error& fault) {
      throw LineError(fault.what());
    }
  }
  reader_.include(history_.includes.at(key));
}

void Pass::error(const Operands& operands) { complain_(parse_string(operands[0])); }

void Pass::assertion(const Operands& operands) {
  const std::string message = operands.size() == 2
                                  ? parse_string(operands[1])
                                  : fmt::format("assertion failed: {}", operands[0]);
  if (value(operands[0]) == 0) complain_(message);
}

}  // namespace forthrex::cpu6809::assembler
