#include "emu/inspect/forth/inquiry.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "emu/files/io/letter_case.hpp"

namespace forthrex::inspect {
namespace {

// A word that returns to here is done. It is among the processor's vectors, so no code is there.
constexpr std::uint16_t kWayBack = 0xFFF0;
constexpr std::uint8_t kViaPage = 0xD0;

}  // namespace

Inquiry::Inquiry(Rig rig, const ForthView& forth, Cells cells)
    : stack(std::move(cells)),
      rig_(std::move(rig)),
      forth_(forth),
      return_stack_(rig_.machine.registers().s) {
  rig_.session = rig_.session.rehearsal();
  rig_.session.service(rig_.machine);
  std::ignore = rig_.take_output();
  rig_.session.restart();
  if (const auto state = forth.value_of("state")) {
    store(*state, 0);
  }
  if (const auto critical = forth.value_of("critical")) {
    rig_.machine.poke(*critical, 0);
  }
}

void Inquiry::store(int address, std::uint16_t value) {
  rig_.machine.poke(static_cast<std::uint16_t>(address), static_cast<std::uint8_t>(value >> 8));
  rig_.machine.poke(static_cast<std::uint16_t>(address + 1), static_cast<std::uint8_t>(value));
}

std::uint16_t Inquiry::xt_of(std::string_view name) const {
  const Word* word = forth_.system_word(name);
  return word != nullptr ? word->xt : 0;
}

bool Inquiry::before_instruction(const cpu6809::Registers& registers, std::uint64_t /*cycle*/) {
  return registers.pc == kWayBack;
}

std::optional<std::uint16_t> Inquiry::run(std::uint16_t xt, Answer& answer) {
  Machine& machine = rig_.machine;
  cpu6809::Registers registers = machine.registers();
  registers.u = static_cast<std::uint16_t>(forth_.fetch(machine, "sp0").value_or(0) -
                                           kCellSize * (stack.size() + 1));
  for (std::size_t depth = 0; depth < stack.size(); ++depth) {
    store(registers.u + static_cast<int>(kCellSize * depth), stack[depth]);
  }
  registers.s = return_stack_ - kCellSize;
  store(registers.s, kWayBack);
  registers.a = static_cast<std::uint8_t>(xt >> 8);
  registers.b = static_cast<std::uint8_t>(xt);
  registers.x = xt_of("catch");
  registers.pc = forth_.value_of("execute-x").value_or(kWayBack);
  registers.dp = kViaPage;
  machine.set_registers(registers);

  const std::uint64_t start = machine.cycles();
  const std::uint64_t lines = machine.segment_count();
  Stop stop = Stop::Done;
  while (machine.cycles() < start + patience && stop != Stop::Observer && stop != Stop::LockedUp) {
    stop = rig_.run_until(start + patience, this);
    for (const host::Output& output : rig_.take_output()) {
      answer.printed += output.text;
    }
  }
  answer.cycles = machine.cycles() - start;
  answer.lines_drawn = machine.segment_count() - lines;
  if (stop != Stop::Observer) {
    return std::nullopt;
  }
  stack = stack_cells(layout_between_words(), machine, forth_.fetch(machine, "sp0").value_or(0))
              .value_or(Cells{});
  if (!stack.empty()) {
    stack.erase(stack.begin());
  }
  return machine.registers().d();
}

std::string Inquiry::message_of(std::uint16_t code) {
  const Cells kept = std::exchange(stack, {code});
  Answer answer;
  const bool told = run(xt_of(".message"), answer) == 0 && !answer.printed.empty();
  stack = kept;
  return told ? answer.printed : fmt::format("error {}", static_cast<std::int16_t>(code));
}

Answer Inquiry::execute(std::uint16_t xt) {
  Answer answer;
  const std::optional<std::uint16_t> code = run(xt, answer);
  if (!code) {
    answer.error = fmt::format("no answer within {} frames", patience / kCyclesPerFrame);
  } else if (*code != 0) {
    stack.clear();
    answer.error = message_of(*code);
  }
  return answer;
}

Answer Inquiry::evaluate(std::string_view text) {
  if (text.size() > host::kMaxLineLength) {
    return {"", fmt::format("a line has at most {} characters", host::kMaxLineLength)};
  }
  if (Answer found = execute(xt_of("line-buffer")); !found.error.empty() || stack.empty()) {
    return {"", "the Forth cannot answer here"};
  }
  for (std::uint16_t address = stack.front(); const char c : text) {
    rig_.machine.poke(address++, static_cast<std::uint8_t>(c));
  }
  stack.insert(stack.begin(), static_cast<std::uint16_t>(text.size()));
  return execute(xt_of("evaluate"));
}

Answer Inquiry::interpret(std::string_view text, std::span<const Local> locals) {
  const std::string words = " " + host::lower_case(text) + " ";
  for (const Local& local : locals) {
    if (words.find(" " + host::lower_case(local.name) + " ") != std::string::npos) {
      evaluate(fmt::format("${:X} constant {}", local.value, local.name));
    }
  }
  return evaluate(text);
}

}  // namespace forthrex::inspect
