// `struct`, which names the offsets of a record's fields. as09 and lwasm spell it differently.
#include <fmt/core.h>

#include "cpu6809/assembler/pass.hpp"

namespace forthrex::cpu6809::assembler {
namespace {

constexpr std::size_t kMaxFields = 10'000;

Value checked_size(Value size) {
  if (size < -kAddressSpace || size > kAddressSpace) {
    throw LineError(fmt::format("a struct cannot hold {} bytes", size));
  }
  return size;
}

}  // namespace

void Pass::begin_structure() {
  structure_ = {std::string(statement_.label), reader_.position()};
  if (rules_.is(kLwasm)) {
    if (statement_.label.empty()) throw LineError("a name in column 0 is missing");
    return;
  }
  const std::string text = operand();
  const Operands operands = split_operands(text);
  if (operands.empty() || operands.size() > 2) throw LineError("expected struct NAME[, OFFSET]");
  structure_->name = operands[0];
  if (operands.size() == 2) structure_->size = checked_size(value(operands[1]));
}

void Pass::structure_line() {
  const bool ends =
      rules_.is(kLwasm) ? operation_ == "endstruct" || operation_ == "ends" : operation_ == "end";
  if (ends) return end_structure();
  if (define_by_line()) return;
  rules_.is(kLwasm) ? lwasm_field() : as09_field();
}

void Pass::as09_field() {
  if (!structure_ || operation_.empty() || call_macro()) return;
  Value& size = structure_->size;
  const std::string text = operand();
  const Operands operands = split_operands(text);
  if (operation_ == "align") {
    const Value multiple = operands.empty() ? 2 : checked_size(value(operands[0]));
    if (multiple < 1) throw LineError(fmt::format("cannot align to a multiple of {}", multiple));
    size += (multiple - size % multiple) % multiple;
    return;
  }
  const bool sized = operation_ == "ds" || operation_ == "rmb";
  const bool known = sized || operation_ == "db" || operation_ == "dw" || operation_ == "label";
  if (!known || operands.empty() || operands.size() > (sized ? 2 : 1)) {
    throw LineError("expected db NAME, dw NAME, ds NAME,COUNT, label NAME, align or end struct");
  }
  if (!statement_.label.empty()) define(statement_.label, {size}, Definition::kConstant);
  if (!sized || operands.size() == 2) define(operands[0], {size}, Definition::kConstant);
  size += sized                ? checked_size(value(operands.back()))
          : operation_ == "db" ? 1
          : operation_ == "dw" ? 2
                               : 0;
}

void Pass::lwasm_field() {
  if (!structure_) return;
  Structure& outer = *structure_;
  const std::string name(statement_.label);
  if (!name.empty()) outer.fields.emplace_back(name, outer.size);
  if (const auto inner = structures_.find(statement_.operation); inner != structures_.end()) {
    if (outer.fields.size() + inner->second.fields.size() > kMaxFields) {
      throw LineError(fmt::format("a struct cannot have over {} fields", kMaxFields));
    }
    for (const auto& [field, offset] : inner->second.fields) {
      outer.fields.emplace_back(fmt::format("{}.{}", name, field), outer.size + offset);
    }
    symbols_.put(fmt::format("sizeof{{{}.{}}}", outer.name, name), inner->second.size);
    outer.size = checked_size(outer.size + inner->second.size);
  } else if (operation_.starts_with("rm") && find_directive(operation_, kLwasm) != nullptr) {
    const Value size = checked_size(value(operand())) * unit();
    symbols_.put(fmt::format("sizeof{{{}.{}}}", outer.name, name), size);
    outer.size += size;
  } else if (!operation_.empty()) {
    throw LineError("a struct can hold only rmb, rmd, rmq and other structs");
  }
}

void Pass::end_structure() {
  if (!structure_) return;
  const Structure structure = *std::exchange(structure_, std::nullopt);
  if (!rules_.is(kLwasm)) return define(structure.name, {structure.size}, Definition::kConstant);
  for (const auto& [field, offset] : structure.fields) {
    symbols_.put(fmt::format("{}.{}", structure.name, field), offset);
  }
  symbols_.put(fmt::format("sizeof{{{}}}", structure.name), structure.size);
  structures_.emplace(structure.name, structure);
}

// In lwasm, a struct's name is a directive that makes room for one.
bool Pass::place_structure() {
  const auto found = structures_.find(statement_.operation);
  if (found == structures_.end()) return false;
  for (const auto& [field, offset] : found->second.fields) {
    symbols_.put(fmt::format("{}.{}", statement_.label, field), line_address_ + offset);
  }
  symbols_.put(fmt::format("sizeof{{{}}}", statement_.label), found->second.size);
  reserve(found->second.size);
  return true;
}

}  // namespace forthrex::cpu6809::assembler
