#include "emu/cli/commands.hpp"
#include "emu/cli/machine_options.hpp"
#include "emu/cli/terminal/console.hpp"
#include "emu/files/io/text.hpp"
#include "emu/session/lockup.hpp"
#include "emu/session/seed_jobs.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::cli {
namespace {

// Keeps the error, which names the job and not the user's file.
class SeedConsole : public Console {
 public:
  SeedConsole() : Console({}, [](Machine& /*machine*/) {}) {}

  void report(const host::ForthError& error) override { errors.push_back(error); }

  std::vector<host::ForthError> errors;
};

class SeedCommand : public Command {
 public:
  SeedCommand() : Command("seed", "Tokenize a seedForth source, or run its tokens") {}

  Options options() override {
    Options options{
        required(text("ACTION", "TEXT", "tokenize or run", action_)),
        required(input_file("FILE", "The source to tokenize, or the tokens to run", file_)),
        output_file("-o,--output", "For tokenize: write the tokens here", output_),
        flag("-i,--interactive", "For run: standard input follows the tokens", interactive_),
    };
    machine_options_.declare(options);
    return options;
  }

  int run() override {
    if (action_ == "tokenize") {
      tokenize();
    } else if (action_ == "run") {
      run_tokens();
    } else {
      throw UsageError("seed: the action is tokenize or run, not '" + action_ + "'");
    }
    return kSuccess;
  }

 private:
  void tokenize() const {
    if (output_.empty()) throw UsageError("seed tokenize: --output is required");
    if (interactive_) throw UsageError("seed tokenize: --interactive is only for run");
    host::CapturingTerminal terminal;
    run_job(host::tokenizing_session(host::read_text(file_)), terminal, terminal.errors);
    host::write_file(output_, terminal.output);
  }

  void run_tokens() const {
    if (!output_.empty()) throw UsageError("seed run: --output is only for tokenize");
    const host::Bytes tokens = host::read_file(file_, host::kMaxSeedTokens);
    SeedConsole console;
    try {
      run_job(host::seed_running_session(tokens, interactive_), console, console.errors);
    } catch (...) {
      console.close();
      throw;
    }
    console.close();
  }

  // Throws unless the job ends well.
  void run_job(host::ForthSession session, host::Terminal& terminal,
               const std::vector<host::ForthError>& errors) const {
    Machine machine = machine_options_.power_on(builtin_forth_cartridge());
    const host::Ending ending =
        host::run_forth(machine, session, terminal, {.max_cycles = machine_options_.max_cycles});
    machine_options_.write_stats(machine.cycles(), machine.segment_count());
    if (!errors.empty()) throw host::Error(host::describe_seed_error(errors.front(), file_));
    if (ending == host::Ending::kLockedUp) {
      throw host::Error(file_, host::describe_lockup(machine, machine_options_.bios.empty()));
    }
    if (ending == host::Ending::kCycleLimit) {
      throw host::Error(file_, machine_options_.describe_cycle_limit());
    }
  }

  std::string action_;
  std::string file_;
  std::string output_;
  bool interactive_ = false;
  MachineOptions machine_options_;
};

}  // namespace

std::unique_ptr<Command> make_seed_command() { return std::make_unique<SeedCommand>(); }

}  // namespace forthrex::cli
