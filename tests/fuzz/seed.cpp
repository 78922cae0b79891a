// Any bytes, as seedForth's tokens or as its source, leave the host standing. Tokens may store
// anywhere, so they may crash the 6809; the tokenizer must give tokens or an error.
#include "emu/bios/bios.hpp"
#include "emu/files/io/error.hpp"
#include "emu/session/forth_runner.hpp"
#include "emu/session/seed_jobs.hpp"
#include "forthrom/rom.hpp"
#include "tests/fuzz/support/fuzzer.hpp"

namespace {

using namespace forthrex;

constexpr std::uint64_t kCyclesToRun = 3'000'000;
constexpr std::uint64_t kCyclesToTokenize = 20'000'000;

// Compiling seedForth's kernel takes longer than most runs, so it is done once.
struct Prepared {
  Machine machine{builtin_bios(), builtin_forth_cartridge()};
  host::ForthSession session;

  Prepared() {
    host::CapturingTerminal terminal;
    session.queue_text("prepare", "needs seed seedforth-kernel");
    host::run_forth(machine, session, terminal);
  }
};

void run_tokens(const std::string& tokens) {
  static const Prepared prepared;
  Prepared forth = prepared;
  host::CapturingTerminal terminal;
  forth.session.type(tokens);
  forth.session.queue_text("run", std::to_string(tokens.size()) + " false run-keys");
  host::run_forth(forth.machine, forth.session, terminal,
                  {.max_cycles = forth.machine.cycles() + kCyclesToRun});
  constexpr std::uint8_t kLastToken = 0x32;
  if (!tokens.empty() && tokens.size() < 256 && static_cast<std::uint8_t>(tokens[0]) > kLastToken) {
    test::require(
        terminal.errors.size() == 1 && terminal.errors[0].message.starts_with("unknown token"),
        "an unknown token is reported");
  }
}

void tokenize(const std::string& source) {
  Machine machine(builtin_bios(), builtin_forth_cartridge());
  host::ForthSession session = host::tokenizing_session(source);
  host::CapturingTerminal terminal;
  const host::Ending ending =
      host::run_forth(machine, session, terminal, {.max_cycles = kCyclesToTokenize});
  test::require(ending != host::Ending::kLockedUp && ending != host::Ending::kBye,
                "the tokenizer does not crash");
  test::require(ending != host::Ending::kFinished || terminal.output.ends_with('\0'),
                "the tokens end with 0");
  for (const host::ForthError& error : terminal.errors) {
    test::require(host::describe_seed_error(error, "file").starts_with("file:"),
                  "an error names the file");
  }
}

}  // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) try {
  const std::string bytes(data, data + size);
  run_tokens(bytes);
  tokenize(bytes);
  return 0;
} catch (const host::Error&) {
  return 0;
}
