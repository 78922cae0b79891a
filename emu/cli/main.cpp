#include <cerrno>
#include <cstdio>
#include <cstring>
#include <exception>

#include "emu/cli/command_line.hpp"
#include "emu/cli/terminal/interrupt.hpp"
#include "emu/files/io/process.hpp"

namespace forthrex::cli {
namespace {

int run_command(int argc, const char* const* argv) try {
  const Commands commands = make_commands();
  Command* command = parse_command_line(commands, argc, argv);
  const int status = command != nullptr ? command->run() : kSuccess;
  if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0) return status;
  std::fprintf(stderr, "standard output: cannot write: %s\n", std::strerror(errno));
  return kFailure;
} catch (const UsageError& error) {
  std::fprintf(stderr, "forthrex-cli: %s\nRun with --help for more information.\n", error.what());
  return kWrongUsage;
} catch (const Interrupted&) {
  return kFailure;
} catch (const std::exception& error) {
  std::fflush(stdout);
  std::fprintf(stderr, "%s\n", error.what());
  return kFailure;
}

}  // namespace
}  // namespace forthrex::cli

int main(int argc, char** argv) {
  int status = 0;
  {
    const forthrex::host::Process process(argc, argv);
    status = forthrex::cli::run_command(process.argc(), process.argv());
  }
  forthrex::cli::die_of_pending_signal();
  return status;
}
