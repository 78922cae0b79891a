// Runs a Forth session without a window. Emulated time stands still while the host gets input.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "emu/session/forth_session.hpp"

namespace forthrex::host {

class Terminal {
 public:
  Terminal() = default;
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  virtual ~Terminal() = default;

  virtual void print(std::string_view text) = 0;
  virtual void report(const ForthError& error) = 0;
  // Called, for as long as the session waits, to get it more input. It may block.
  virtual void supply(ForthSession& session, Machine& /*machine*/) { session.close_input(); }
  // Called at least once a frame.
  virtual void tick(ForthSession& /*session*/, Machine& /*machine*/) {}
};

// Keeps what the Forth says, and has no input beyond what was typed beforehand.
class CapturingTerminal : public Terminal {
 public:
  void print(std::string_view text) override { output += text; }
  void report(const ForthError& error) override { errors.push_back(error); }

  std::string output;
  std::vector<ForthError> errors;
};

enum class Ending : std::uint8_t {
  kFinished,  // The Forth is idle. More can be queued and run.
  kBye,       // See ForthSession::exit_status().
  kError,
  kCycleLimit,
  kLockedUp,
  kObserver,
};

struct RunOptions {
  std::uint64_t max_cycles = std::numeric_limits<std::uint64_t>::max();  // Since power-on.
  bool stop_at_error = true;
  Observer* observer = nullptr;
};

Ending run_forth(Machine& machine, ForthSession& session, Terminal& terminal,
                 const RunOptions& options = {});

// The registers, the page registers and the last line served, for a run that went astray.
std::string describe_whereabouts(const Machine& machine, const ForthSession& session);

}  // namespace forthrex::host
