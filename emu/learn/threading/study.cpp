#include "emu/learn/threading/study.hpp"

#include <fmt/core.h>

#include "emu/inspect/forth/word_details.hpp"
#include "emu/learn/threading/definition_text.hpp"
#include "emu/learn/threading/walker.hpp"

namespace forthrex::learn {
namespace {

constexpr std::uint64_t kMostSetupCycles = 2000 * kCyclesPerFrame;

struct Trial {
  Machine machine;
  host::ForthSession session;

  // Throws BadInput.
  void interpret(const std::string& text) {
    host::CapturingTerminal terminal;
    session.queue_text("<setup>", text);
    const host::Ending ending = host::run_forth(
        machine, session, terminal, {.max_cycles = machine.cycles() + kMostSetupCycles});
    if (ending != host::Ending::kFinished) {
      throw inspect::BadInput(terminal.errors.empty() ? "what comes before the word does not finish"
                                                      : terminal.errors.front().message);
    }
  }

  // Throws BadInput.
  Walk walk(const std::string& word) {
    host::CapturingTerminal terminal;
    Walker walker(machine, session, terminal, word, machine.cycles() + kMostWalkCycles);
    Walk walk;
    for (std::optional<WalkStep> step;
         walk.steps.size() < kMostWalkSteps && (step = walker.next());) {
      walk.steps.push_back(std::move(*step));
    }
    walker.finish();
    walk.cycles = walker.cycles();
    if (walk.steps.empty()) {
      throw inspect::BadInput(terminal.errors.empty()
                                  ? fmt::format("the Forth did not run {}", word)
                                  : terminal.errors.front().message);
    }
    if (!terminal.errors.empty()) {
      walk.remark = "It ends in an error: " + terminal.errors.front().message;
    } else if (!walk.cycles) {
      walk.remark =
          fmt::format("It does not return within {} frames.", kMostWalkCycles / kCyclesPerFrame);
    } else if (!walk.steps.back().finished) {
      walk.remark = fmt::format("Only the first {} steps are kept.", kMostWalkSteps);
    }
    return walk;
  }
};

}  // namespace

Study study_word(const Machine& machine, const host::ForthSession& session, std::string_view phrase,
                 std::span<const std::string> typed) {
  const WalkPhrase parts(phrase);
  if (parts.word.empty()) {
    throw inspect::BadInput("name a word to step through");
  }
  if (session.waiting() != host::Waiting::kJob) {
    throw inspect::BadInput("the Forth must be waiting at its prompt");
  }
  Trial ready{machine, session};
  ready.interpret(parts.setup);
  Walk own = Trial(ready).walk(parts.word);

  const inspect::Program program(ready.machine);
  const inspect::Word& word = *find_anywhere(*program.forth(), parts.word);
  const auto text = text_to_recompile(*program.forth(), word, ready.session.sources(), typed);
  Study study;
  study.model = model_of(word);
  for (std::size_t model = 0; model < study.walks.size(); ++model) {
    Walk& walk = study.walks.at(model);
    if (static_cast<Model>(model) == study.model) {
      continue;
    }
    if (!text) {
      walk.remark = "Only a colon definition whose source is at hand can be compiled again.";
      continue;
    }
    try {
      Trial trial = ready;
      trial.interpret(fmt::format("needs threading {}\n{}", kModelWords.at(model), *text));
      walk = trial.walk(parts.word);
    } catch (const inspect::BadInput& error) {
      walk.remark = fmt::format("It cannot be compiled again: {}", error.what());
      continue;
    }
    const WalkStep& last = walk.steps.back();
    if (last.finished && own.steps.back().finished && last.data != own.steps.back().data) {
      walk.remark = "Compiled again, it gives another result.";
    }
  }
  study.walks.at(static_cast<std::size_t>(study.model)) = std::move(own);
  return study;
}

}  // namespace forthrex::learn
