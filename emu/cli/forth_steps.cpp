#include "emu/cli/forth_steps.hpp"

#include <fmt/core.h>

#include <set>

#include "emu/files/io/text.hpp"
#include "emu/learn/threading/walk_text.hpp"
#include "emu/learn/threading/walker.hpp"

namespace forthrex::cli {

host::Ending print_steps(Machine& machine, host::ForthSession& session, host::Terminal& terminal,
                         const std::string& phrase, std::uint64_t max_cycles) {
  const learn::WalkPhrase parts(phrase);
  session.queue_text("--step", parts.setup);
  if (const host::Ending ending =
          host::run_forth(machine, session, terminal, {.max_cycles = max_cycles});
      ending != host::Ending::kFinished) {
    return ending;
  }
  learn::Walker walker(machine, session, terminal, parts.word, max_cycles);
  std::set<const learn::Diagram*> listed;
  std::size_t number = 0;
  while (const auto step = walker.next()) {
    if (listed.insert(step->diagram.get()).second) {
      terminal.print(fmt::format("\n{}\n", learn::diagram_text(*step->diagram)));
    }
    terminal.print(learn::step_text(number++, *step));
  }
  const host::Ending ending = walker.finish();
  if (number == 0 && ending == host::Ending::kFinished) {
    throw host::Error(fmt::format("the Forth did not run {}", parts.word));
  }
  return ending;
}

void print_comparison(const Machine& machine, const host::ForthSession& session,
                      host::Terminal& terminal, const std::string& phrase,
                      const std::vector<std::string>& texts) {
  std::vector<std::string> lines;
  for (const std::string& text : texts) {
    const std::vector<std::string> more = host::split_lines(text);
    lines.insert(lines.end(), more.begin(), more.end());
  }
  terminal.print(fmt::format(
      "\n{}", learn::comparison_text(learn::study_word(machine, session, phrase, lines))));
}

}  // namespace forthrex::cli
