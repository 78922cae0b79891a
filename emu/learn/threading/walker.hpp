// Runs one word on a Forth that is idle, and cuts the run into the steps of its threading model.
//
// The user's code is seen in full. A word of the system's is part of the step that calls it.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "emu/learn/threading/walk_step.hpp"
#include "emu/session/forth_runner.hpp"

namespace forthrex::learn {

// "3 square": the last word is walked, and what comes before it runs first.
struct WalkPhrase {
  explicit WalkPhrase(std::string_view text);

  std::string setup;
  std::string word;
};

class Walker : private Observer {
 public:
  // Errors and requests for input go to the terminal, and what the word prints goes into its
  // steps. `max_cycles` counts from power-on. Throws BadInput if there is no such code to walk.
  Walker(Machine& machine, host::ForthSession& session, host::Terminal& terminal,
         const std::string& word, std::uint64_t max_cycles);

  // Nothing once the word has returned, or the run has ended in some other way.
  [[nodiscard]] std::optional<WalkStep> next();
  // Runs whatever is left without steps, until the Forth is idle again.
  host::Ending finish();
  // All that the word took, once it has returned.
  [[nodiscard]] std::optional<std::uint64_t> cycles() const { return cycles_; }

 private:
  class Tap;

  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) override;
  // Runs to the next boundary, and gives what was printed.
  std::string run();
  [[nodiscard]] std::optional<Move> move_starting_here() const;
  [[nodiscard]] const inspect::Symbol* symbol_at(std::uint16_t address) const;
  [[nodiscard]] bool is_shown(const inspect::Symbol* symbol) const;
  // Null unless the symbol is shown.
  std::shared_ptr<const Diagram> diagram_of(const inspect::Symbol* symbol);
  void show(const inspect::Symbol* symbol, WalkStep& step);
  void find_caller(WalkStep& step);
  void begin(WalkStep& step);
  void end(WalkStep& step);
  void read_stacks(WalkStep& step) const;
  [[nodiscard]] std::string meaning_of(std::uint16_t cell) const;

  Machine& machine_;
  host::ForthSession& session_;
  host::Terminal& terminal_;
  std::uint64_t max_cycles_;
  inspect::Program program_;
  inspect::Location code_;
  std::map<const inspect::Symbol*, std::shared_ptr<const Diagram>> diagrams_;

  struct Entry {
    std::uint64_t cycle;
    std::uint16_t stack;
    std::uint16_t caller;
  };
  std::optional<Entry> entry_;
  std::optional<std::uint64_t> cycles_;
  std::optional<host::Ending> ending_;
  std::uint64_t stopped_at_ = 0;
  Move move_ = Move::Start;  // Under way, or about to begin while the machine is stopped.
  bool stepping_ = true;
  WalkStep last_;
};

}  // namespace forthrex::learn
