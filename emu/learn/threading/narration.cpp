#include "emu/learn/threading/narration.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace forthrex::learn {
namespace {

constexpr std::size_t kLongestQuotation = 40;

// "pushes 3", "replaces 3 3 with 9", or "" if the data stack is as it was.
std::string data_change(const WalkStep& before, const WalkStep& step) {
  if (!before.data || !step.data) {
    return "";
  }
  const auto [old_part, new_part] = std::ranges::mismatch(*before.data, *step.data);
  const std::string taken = cells_text({old_part, before.data->end()});
  const std::string given = cells_text({new_part, step.data->end()});
  if (taken.empty() || given.empty()) {
    return taken == given ? "" : taken.empty() ? "pushes " + given : "takes " + taken;
  }
  return fmt::format("replaces {} with {}", taken, given);
}

std::string all_changes(const WalkStep& before, const WalkStep& step) {
  std::string changes = data_change(before, step);
  const auto add = [&changes](const std::string& more) {
    changes += (changes.empty() ? "" : " and ") + more;
  };
  if (step.move == Move::Primitive && step.returns.size() != before.returns.size()) {
    add(step.returns.size() > before.returns.size() ? "adds to the return stack"
                                                    : "takes from the return stack");
  }
  if (!step.printed.empty()) {
    std::string shown = step.printed.substr(0, kLongestQuotation);
    std::ranges::replace_if(
        shown, [](char c) { return c < ' ' || c > '~'; }, ' ');
    add(fmt::format("prints \"{}{}\"", shown, shown.size() < step.printed.size() ? "..." : ""));
  }
  return changes;
}

std::string changes_or_none(const WalkStep& before, const WalkStep& step) {
  const std::string changes = all_changes(before, step);
  return !changes.empty() ? changes : step.data ? "leaves the data stack as it was" : "runs";
}

std::string narrate_next(const WalkStep& step) {
  const std::string name = step.routine ? step.routine->name : "";
  if (!step.diagram->row_of(step.at.value_or(0))) {
    return "NEXT fetches the only cell of the way out, which names the code that returns.";
  }
  return fmt::format(
      "NEXT copies the cell at {} into W, moves IP on, and jumps {} of {}.",
      inspect::hex(step.at.value_or(0)),
      step.diagram->model == Model::Indirect ? "through the code field" : "straight to the code",
      name);
}

std::string narrate_primitive(const WalkStep& before, const WalkStep& step) {
  const std::string& name = step.title;
  const std::string ip = inspect::hex(step.ip.value_or(0));
  const bool jumped = step.ip != before.ip.value_or(0) + inspect::kCellSize;
  if (name == "EXIT" || name == "unnest") {
    return step.diagram->row_of(step.ip.value_or(0))
               ? fmt::format(
                     "{} pops {} from the return stack into IP, so {} goes on where it "
                     "left off.",
                     name, ip, step.diagram->name)
               : fmt::format("{} pops {} from the return stack into IP: the way out.", name, ip);
  }
  if (name == "lit") {
    return fmt::format("lit {}, the cell that IP points at, and moves IP past it.",
                       changes_or_none(before, step));
  }
  if (name == "branch") {
    return fmt::format("branch loads IP with {}, the cell that IP pointed at.", ip);
  }
  if (name == "0branch") {
    return fmt::format("0branch {}, so it {}.", changes_or_none(before, step),
                       jumped ? "loads IP with " + ip : "moves IP past the branch's address");
  }
  if (name == "(do)") {
    return fmt::format("(do) {}, and keeps the loop's count on the return stack.",
                       changes_or_none(before, step));
  }
  if (name == "(loop)" || name == "(+loop)") {
    return fmt::format("{} advances the count on the return stack, and {}.", name,
                       jumped ? "sends IP back to " + ip : "lets IP leave the finished loop");
  }
  if (!step.ip) {
    return fmt::format(
        "The primitive for {} saves IP and calls a word that is not of this list's "
        "kind.",
        name);
  }
  return fmt::format("The machine code of {} {}.", name, changes_or_none(before, step));
}

struct Gloss {
  std::string_view start;
  std::string_view meaning;
};

constexpr std::array kGlosses{
    Gloss{"pshu d", "copies the top of the data stack from D to memory, to make room"},
    Gloss{"pulu d", "drops the top of the data stack, and brings the next cell into D"},
    Gloss{"ldd", "loads D, which holds the top of the data stack"},
    Gloss{"pshs", "pushes on the return stack"},
    Gloss{"puls", "pops the return stack"},
    Gloss{"leas", "moves the return stack's pointer"},
    Gloss{"leau", "moves the data stack's pointer"},
    Gloss{"tfr", "copies one register to another"},
    Gloss{"ld", "loads a register"},
    Gloss{"st", "stores a register in memory"},
    Gloss{"cmp", "compares, and sets the flags"},
    Gloss{"tst", "sets the flags"},
    Gloss{"inc", "adds one"},
    Gloss{"dec", "subtracts one"},
};

std::string narrate_call(const WalkStep& before, const WalkStep& step, const Routine& routine) {
  const bool is_call = step.title.find("sr ") != std::string::npos;
  if (routine.name == "do-create") {
    return fmt::format(
        "do-create {}, the address of the body, and runs the code that the word's "
        "cell names.",
        changes_or_none(before, step));
  }
  if (step.pc == routine.address) {
    return is_call ? fmt::format("The call pushes a return address, and the processor goes to {}.",
                                 routine.name)
                   : fmt::format("The processor jumps to {}, which will return for both.",
                                 routine.name);
  }
  if (step.returns.size() > before.returns.size()) {
    return fmt::format("The processor goes to {}, which calls a word of yours.", routine.name);
  }
  return fmt::format("The processor {} {}, which {}{}.", is_call ? "calls" : "jumps to",
                     routine.name, changes_or_none(before, step),
                     is_call ? "" : ", and returns for both");
}

std::string narrate_instruction(const WalkStep& before, const WalkStep& step) {
  const std::string& code = step.title;
  if (step.routine) {
    return narrate_call(before, step, *step.routine);
  }
  if (code == "rts" || (code.starts_with("puls") && code.ends_with("pc"))) {
    return fmt::format("{} pops the return address into PC, so {} goes on.", code,
                       step.finished                   ? "the caller"
                       : step.diagram->row_of(step.pc) ? step.diagram->name
                                                       : "its caller");
  }
  if ((code.starts_with('b') && !code.starts_with("bit")) || code.starts_with("lb")) {
    const auto from = step.diagram->row_of(step.at.value_or(0));
    return from && step.diagram->row_of(step.pc) == *from + 1
               ? "The branch is not taken."
               : fmt::format("The branch is taken, to {}.", inspect::hex(step.pc));
  }
  if (code == "pshu d" && before.data && before.data->empty()) {
    return "pshu d makes room on the data stack, whose top is for now whatever D held.";
  }
  for (const Gloss& gloss : kGlosses) {
    if (code.starts_with(gloss.start)) {
      return fmt::format("{} {}.", code, gloss.meaning);
    }
  }
  return fmt::format("{} {}.", code, changes_or_none(before, step));
}

}  // namespace

std::string narrate(const WalkStep& before, const WalkStep& step) {
  const std::string& name = step.diagram->name;
  switch (step.move) {
    case Move::Start:
      return fmt::format("{} has been called: the return stack holds its caller's address.", name);
    case Move::Enter:
      return fmt::format(
          "Machine code called {}, so ENTER sets W, and points IP at a way out: a list that "
          "returns, which it also pushes.",
          name);
    case Move::Docol:
      return fmt::format(
          "DOCOL saves IP on the return stack, and points IP at the first cell of {}.", name);
    case Move::Next: return narrate_next(step);
    case Move::Primitive: return narrate_primitive(before, step);
    case Move::Resume:
      return fmt::format("The call is over, so IP is restored, and {} goes on.", name);
    case Move::Leave: return "The way out returns to the machine code that made the call.";
    case Move::Instruction: return narrate_instruction(before, step);
  }
  return "";
}

std::string cells_text(std::span<const std::uint16_t> cells) {
  std::string text;
  for (const std::uint16_t cell : cells) {
    text += fmt::format("{}{}", text.empty() ? "" : " ", static_cast<std::int16_t>(cell));
  }
  return text;
}

std::string return_cell_text(const ReturnCell& cell) {
  return cell.meaning.empty() ? cells_text({&cell.value, 1}) : inspect::hex(cell.value);
}

}  // namespace forthrex::learn
