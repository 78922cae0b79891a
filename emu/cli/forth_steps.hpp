// What `forth --step` and `forth --compare` print.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "emu/session/forth_runner.hpp"

namespace forthrex::cli {

// Both take a Forth that is idle, and throw if the phrase does not end with a word that has code.

// Runs the phrase, and prints each step of its last word and each definition that it enters.
host::Ending print_steps(Machine& machine, host::ForthSession& session, host::Terminal& terminal,
                         const std::string& phrase, std::uint64_t max_cycles);

// Leaves the machine as it is. `texts` are sources that the session may no longer hold.
void print_comparison(const Machine& machine, const host::ForthSession& session,
                      host::Terminal& terminal, const std::string& phrase,
                      const std::vector<std::string>& texts);

}  // namespace forthrex::cli
