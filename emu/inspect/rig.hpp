// A machine and whatever is at the far end of its serial line. A copy runs as the original would.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "emu/machine/machine.hpp"
#include "emu/session/forth_session.hpp"

namespace forthrex::inspect {

struct Rig {
  explicit Rig(Machine powered_on) : machine(std::move(powered_on)) {}

  // Like ForthSession::run_until, for any cartridge.
  Stop run_until(std::uint64_t cycle, Observer* observer = nullptr);
  // Runs all the way, unless the observer stops it, and drops the output.
  void replay_to(std::uint64_t cycle, Observer* observer = nullptr);
  [[nodiscard]] std::vector<host::Output> take_output();

  [[nodiscard]] bool has_forth() const { return machine.cartridge_kind().mapper == Mapper::Forth; }
  [[nodiscard]] host::ForthSession* forth_session() { return has_forth() ? &session : nullptr; }
  [[nodiscard]] bool at_prompt() const { return session.waiting() == host::Waiting::kJob; }
  [[nodiscard]] static host::SessionOptions session_options() {
    return {.prompt = true, .patient_key_test = true};
  }

  Machine machine;
  host::ForthSession session{session_options()};
  // The cycle in which the program last asked whether a key waits.
  std::optional<std::uint64_t> last_key_test;

  // The cycle in which the prompt last began to wait.
  std::uint64_t prompt_cycle = 0;
};

}  // namespace forthrex::inspect
