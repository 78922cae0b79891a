#include "emu/trace/memory_test.hpp"

#include <fmt/core.h>

#include "emu/trace/words.hpp"
#include "emu/trace/writer.hpp"

namespace forthrex::host::trace {

MemoryTest::MemoryTest(const Check& check) : check_(check) {
  if (check.subject != Check::Subject::kMemory) {
    values_.push_back(parse_integer(check.value));
    return;
  }
  for (std::size_t at = 0; at < check.value.size(); at += 3) {
    values_.push_back(parse_integer('$' + check.value.substr(at, 2)));
  }
}

// It is read as signed when the check has a negative number, or asks whether it is below 0.
std::int64_t MemoryTest::number_at(const Machine& machine) const {
  const std::int64_t wanted = values_[0].value_or(0);
  const bool is_signed = wanted < 0 || (wanted == 0 && check_.relation == Relation::kBelow);
  if (check_.subject == Check::Subject::kByte) {
    const std::uint8_t byte = machine.peek(check_.address);
    return is_signed && byte >= 0x80 ? byte - 0x100 : byte;
  }
  const std::uint16_t word = machine.peek16(check_.address);
  return is_signed && word >= 0x8000 ? word - 0x10000 : word;
}

bool MemoryTest::holds(const Machine& machine) const {
  if (check_.subject == Check::Subject::kMemory) {
    std::uint16_t address = check_.address;
    for (const std::optional<std::int64_t>& byte : values_) {
      if (byte != machine.peek(address++)) return false;
    }
    return true;
  }
  const std::optional<std::int64_t>& wanted = values_[0];
  if (!wanted) return false;
  const std::int64_t found = number_at(machine);
  switch (check_.relation) {
    case Relation::kUnequal: return found != *wanted;
    case Relation::kBelow: return found < *wanted;
    case Relation::kAtMost: return found <= *wanted;
    case Relation::kAbove: return found > *wanted;
    case Relation::kAtLeast: return found >= *wanted;
    default: return found == *wanted;
  }
}

std::string MemoryTest::describe(const Machine& machine) const {
  if (check_.subject != Check::Subject::kMemory) {
    const int digits = check_.subject == Check::Subject::kByte ? 2 : 4;
    return check_.value.starts_with('$') ? fmt::format("${:0{}x}", number_at(machine), digits)
                                         : std::to_string(number_at(machine));
  }
  std::vector<std::uint8_t> bytes(values_.size());
  std::uint16_t address = check_.address;
  for (std::uint8_t& byte : bytes) byte = machine.peek(address++);
  return format_bytes(bytes);
}

}  // namespace forthrex::host::trace
