// Ctrl-C and other requests to end. A run notices them between frames and unwinds, so that it
// restores the terminal and leaves no half-written file.
#pragma once

#include <exception>

namespace forthrex::cli {

struct Interrupted : std::exception {};

// From now on those signals are noted, and cut short any read.
void catch_interrupts();

// Whether Ctrl-C has been pressed. Asking forgets it.
bool take_ctrl_c();

[[nodiscard]] bool interrupted();
void throw_if_interrupted();

// Ends the process as the noted signal would have, if there is one.
void die_of_pending_signal();

}  // namespace forthrex::cli
