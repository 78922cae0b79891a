#include "emu/inspect/watches.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace forthrex::inspect {
namespace {

constexpr std::uint64_t kWatchPatience = 10 * kCyclesPerFrame;
constexpr std::size_t kLongestReading = 200;
constexpr std::uint16_t kFirstRam = 0xC800;

std::vector<Local> locals_in_view(const Debugger& debugger) {
  const Frame* frame = debugger.paused() ? first_of_user(debugger.calls()) : nullptr;
  return frame != nullptr ? frame->locals : std::vector<Local>{};
}

std::string signed_text(std::uint16_t cell) {
  return std::to_string(static_cast<std::int16_t>(cell));
}

Reading read_phrase(const Debugger& debugger, const ForthView& forth, const std::string& phrase) {
  Inquiry inquiry(debugger.rig(), forth);
  inquiry.patience = kWatchPatience;
  const Answer answer = inquiry.interpret(phrase, locals_in_view(debugger));
  if (!answer.error.empty()) {
    return {answer.error, true};
  }
  std::string text = answer.printed;
  std::ranges::replace(text, '\n', ' ');
  for (auto cell = inquiry.stack.rbegin(); cell != inquiry.stack.rend(); ++cell) {
    text += (text.empty() || text.back() == ' ' ? "" : " ") + signed_text(*cell);
  }
  return {text.substr(0, kLongestReading)};
}

}  // namespace

Reading read_watch(const Debugger& debugger, const std::string& watch) {
  const Machine& machine = debugger.machine();
  const Program& program = debugger.program();
  for (const Local& local : locals_in_view(debugger)) {
    if (local.name == watch) {
      return {signed_text(local.value)};
    }
  }
  const Symbol* symbol = program.symbols().find(watch);
  if (const ForthView* forth = program.forth()) {
    const Word* word = symbol != nullptr ? forth->by_token(symbol->token) : nullptr;
    return word != nullptr && (word->kind == "variable" || word->kind == "value")
               ? Reading{signed_text(machine.peek16(word->data))}
               : read_phrase(debugger, *forth, watch);
  }
  if (symbol != nullptr && symbol->start.address >= kFirstRam) {
    const std::uint16_t address = symbol->start.address;
    const std::string cell = signed_text(machine.peek16(address));
    return {program.source_map().stack_top
                ? cell
                : fmt::format("byte {}, cell {}", machine.peek(address), cell)};
  }
  try {
    return {std::to_string(parse_expression(watch, program)(debugger.scene()))};
  } catch (const BadInput& error) {
    return {error.what(), true};
  }
}

Answer ask_stopped(const Debugger& debugger, const std::string& line) {
  const ForthView* forth = debugger.program().forth();
  if (forth == nullptr) {
    return {"", "this cartridge has no Forth to ask"};
  }
  return Inquiry(debugger.rig(), *forth, debugger.stack().cells.value_or(Cells{}))
      .interpret(line, locals_in_view(debugger));
}

}  // namespace forthrex::inspect
