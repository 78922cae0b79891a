// --input, which gives a running machine the input of a trace.
#pragma once

#include <string>

#include "emu/cli/command.hpp"
#include "emu/session/forth_runner.hpp"
#include "emu/trace/player.hpp"

namespace forthrex::cli {

// Lets a trace name the words of a running Forth.
std::optional<host::trace::Spot> find_forth_word(const Machine& machine, const std::string& name,
                                                 host::trace::Meaning meaning);

class TraceInput {
 public:
  void declare(Options& options);
  [[nodiscard]] bool given() const { return !path_.empty(); }

  // The console that the trace was made on.
  [[nodiscard]] Profile profile() const;
  // With no trace, the player gives no input. `symbols` serve if the trace names none.
  [[nodiscard]] host::trace::Player make_player(Machine& machine, host::ForthSession& session,
                                                host::DebugInfo symbols = {}) const;

 private:
  std::string path_;
};

// As host::run_forth, but time passes while the Forth is idle, and its input comes from the player.
// With `ends_when_idle`, the run is over once the trace has ended and the Forth waits for more.
host::Ending play_forth(host::trace::Player& player, Machine& machine, host::ForthSession& session,
                        host::Terminal& terminal, const host::RunOptions& options,
                        bool ends_when_idle);

}  // namespace forthrex::cli
