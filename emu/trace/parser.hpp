// The grammar of a trace's lines. Faults throw SyntaxError.
#pragma once

#include <cstddef>

#include "emu/trace/trace.hpp"
#include "emu/trace/words.hpp"

namespace forthrex::host::trace {

void parse_version(Words& words, Setup& setup);
// Gives false, and takes nothing, if this is not a line of the set-up.
bool parse_setup(Words& words, std::size_t line, Setup& setup);
Event parse_event(Words& words, std::size_t line);

}  // namespace forthrex::host::trace
