#include "emu/cli/terminal/keyboard.hpp"

#ifndef _WIN32

#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <cerrno>

namespace forthrex::cli {
namespace {

constexpr int kInput = 0;
constexpr int kOutput = 1;

std::optional<std::string> read_up_to(unsigned size) {
  std::string bytes(size, '\0');
  const auto count = read(kInput, bytes.data(), size);
  if (count < 0 && errno == EINTR) return "";
  if (count <= 0) return std::nullopt;
  bytes.resize(count);
  return bytes;
}

// A signal just before a wait does not cut it short, so no wait is longer than this, in ms.
constexpr int kPatience = 200;

// Polling first also serves an input that another program has left non-blocking.
bool input_waits(int milliseconds) {
  pollfd input{kInput, POLLIN, 0};
  return poll(&input, 1, milliseconds) > 0;
}

}  // namespace

bool input_is_terminal() { return isatty(kInput) != 0; }
bool output_is_terminal() { return isatty(kOutput) != 0; }

struct RawKeys::Saved {
  termios modes{};
};

RawKeys::RawKeys() : saved_(std::make_unique<Saved>()) {
  tcgetattr(kInput, &saved_->modes);
  termios raw = saved_->modes;
  raw.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
  raw.c_cc[VMIN] = 1;
  raw.c_cc[VTIME] = 0;
  tcsetattr(kInput, TCSANOW, &raw);
}

RawKeys::~RawKeys() { tcsetattr(kInput, TCSANOW, &saved_->modes); }

std::optional<std::string> read_input() { return input_waits(kPatience) ? read_up_to(4096) : ""; }
bool RawKeys::key_waits() { return input_waits(0); }
std::optional<std::string> RawKeys::read_key() {
  return input_waits(kPatience) ? read_up_to(1) : "";
}

}  // namespace forthrex::cli

#endif
