#include "emu/cli/terminal/interrupt.hpp"

#include <csignal>
#include <initializer_list>

namespace forthrex::cli {
namespace {

volatile std::sig_atomic_t pending_signal = 0;

void note_signal(int number) {
  pending_signal = number;
#ifdef _WIN32
  std::signal(number, note_signal);
#endif
}

}  // namespace

void catch_interrupts() {
#ifdef _WIN32
  for (const int number : {SIGINT, SIGTERM}) std::signal(number, note_signal);
#else
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    struct sigaction action {};
    sigaction(number, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;  // As under nohup.
    action.sa_handler = note_signal;
    action.sa_flags = 0;
    sigaction(number, &action, nullptr);
  }
#endif
}

bool take_ctrl_c() {
  if (pending_signal != SIGINT) return false;
  pending_signal = 0;
  return true;
}

bool interrupted() { return pending_signal != 0; }

void throw_if_interrupted() {
  if (interrupted()) throw Interrupted();
}

void die_of_pending_signal() {
  if (pending_signal == 0) return;
  std::signal(pending_signal, SIG_DFL);
  std::raise(pending_signal);
}

}  // namespace forthrex::cli
