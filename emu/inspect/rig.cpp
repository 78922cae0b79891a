#include "emu/inspect/rig.hpp"

#include <tuple>

namespace forthrex::inspect {

Stop Rig::run_until(std::uint64_t cycle, Observer* observer) {
  if (!has_forth()) {
    return machine.run_until(cycle, observer);
  }
  const Stop stop = session.run_until(machine, cycle, observer);
  if (session.waiting() == host::Waiting::kKeyTest) {
    last_key_test = machine.cycles();
    session.deny_key(machine);
  }
  if (stop == Stop::SerialWait && at_prompt()) {
    prompt_cycle = machine.cycles();
  }
  return stop;
}

void Rig::replay_to(std::uint64_t cycle, Observer* observer) {
  while (machine.cycles() < cycle && run_until(cycle, observer) != Stop::Observer) {
    std::ignore = take_output();
  }
  std::ignore = take_output();
}

std::vector<host::Output> Rig::take_output() {
  if (has_forth()) {
    return session.take_output();
  }
  std::vector<host::Output> output;
  if (std::string text = machine.take_serial_output(); !text.empty()) {
    output.push_back({std::move(text), std::nullopt});
  }
  return output;
}

}  // namespace forthrex::inspect
