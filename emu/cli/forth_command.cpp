#include <fmt/core.h>

#include <algorithm>

#include "emu/cli/commands.hpp"
#include "emu/cli/cycle_profile.hpp"
#include "emu/cli/forth_steps.hpp"
#include "emu/cli/machine_options.hpp"
#include "emu/cli/terminal/console.hpp"
#include "emu/cli/terminal/keyboard.hpp"
#include "emu/cli/trace_input.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/eeprom_file.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/inspect/forth/completion.hpp"
#include "emu/session/lockup.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::cli {
namespace {

// An idle Forth draws the last lines of its terminal, and any picture that it keeps.
constexpr std::uint64_t kFramesToShowTerminal = 8;

class ForthCommand : public Command {
 public:
  ForthCommand()
      : Command("forth",
                "Run Forth sources; with none, a prompt or the program on standard input") {}

  Options options() override {
    Options options{
        source_option("FILE", "FILE", "A source file, or - for standard input", true),
        source_option("-e,--evaluate", "TEXT", "Interpret this text, in turn with the files",
                      false),
        flag("-i,--interactive", "Open the prompt after the sources", interactive_),
        phrase_option("--step", "Run this word after the sources, and print each step", step_),
        phrase_option("--compare", "Print this word in each threading model, with bytes and cycles",
                      compare_),
        output_file("--blocks", "Keep the blocks in this file", blocks_),
        text("--files", "FOLDER", "The only folder in which the package files may write", files_),
        output_file("--eeprom", "Keep the cartridge's EEPROM in this file", eeprom_path_),
        number("--frames",
               "Run until this many frames have passed since power-on, and then succeed", frames_,
               0, kMostFrames),
        input_file("--rom", "Use this image in place of the built-in Forth cartridge", rom_),
    };
    input_.declare(options);
    profile_.declare(options);
    recorder_.declare(options);
    machine_options_.declare(options);
    return options;
  }

  int run() override {
    const bool studying = !step_.empty() || !compare_.empty();
    if (studying && interactive_) throw UsageError("--step and --compare do not open a prompt");
    const bool timed = frames_ != kNoFrames || input_.given();
    if (timed && (studying || interactive_)) {
      throw UsageError("--frames and --input do not go with -i, --step or --compare");
    }
    if (sources_.empty() && input_is_terminal()) interactive_ = !studying && !timed;
    if (sources_.empty() && !input_is_terminal() && !interactive_ && !input_.given()) {
      sources_.push_back({"-", true});
    }
    host::ForthSession session = make_session();
    Machine machine = machine_options_.power_on(cartridge(), input_.profile());
    recorder_.start(machine);
    if (!eeprom_path_.empty()) {
      if (machine.eeprom().empty()) throw host::Error(rom_, "the cartridge has no EEPROM");
      eeprom_.emplace(eeprom_path_, machine);
    }

    Console console({.prompt = interactive_,
                     .input_is_source = reads_input(),
                     .word_names = [&machine] { return inspect::word_names(machine); }},
                    [this](Machine& running) {
                      recorder_.collect(running);
                      profile_.follow(running);
                      if (eeprom_) eeprom_->update(running);
                    });
    host::Ending ending = run_sources(machine, session, console);
    if (ending == host::Ending::kFinished && !compare_.empty()) {
      print_comparison(machine, session, console, compare_, evaluated_texts());
    }
    if (ending == host::Ending::kFinished && !step_.empty()) {
      ending = print_steps(machine, session, console, step_, machine_options_.max_cycles);
    }
    console.close();
    profile_.print();

    const int status = conclude(ending, machine, session);
    for (const host::SharedSource& source : session.sources().all())
      outputs().protect(source->name);
    recorder_.finish(machine, kFramesToShowTerminal);
    machine_options_.write_stats(machine.cycles(), machine.segment_count());
    return status;
  }

 private:
  struct SourceArgument {
    std::string text;
    bool is_file;

    [[nodiscard]] bool is_input() const { return is_file && text == "-"; }
  };

  static constexpr std::uint64_t kNoFrames = UINT64_MAX;

  host::Ending run_sources(Machine& machine, host::ForthSession& session, Console& console) {
    const std::uint64_t end = frames_ == kNoFrames ? UINT64_MAX : frames_ * kCyclesPerFrame;
    const host::RunOptions options{.max_cycles = std::min(end, machine_options_.max_cycles),
                                   .stop_at_error = !interactive_,
                                   .observer = profile_.start(machine)};
    host::Ending ending = host::Ending::kFinished;
    if (!input_.given()) ending = host::run_forth(machine, session, console, options);
    if (ending == host::Ending::kFinished && interactive_) {
      // The Forth reports a definition that is still open when a source ends.
      session.queue_text("<stdin>", "");
      ending = host::run_forth(machine, session, console, {.max_cycles = options.max_cycles});
    }
    if (ending == host::Ending::kFinished && (input_.given() || frames_ != kNoFrames)) {
      host::trace::Player player = input_.make_player(machine, session);
      ending = play_forth(player, machine, session, console, options, frames_ == kNoFrames);
    }
    const bool on_time = ending == host::Ending::kCycleLimit && end <= machine_options_.max_cycles;
    return on_time ? host::Ending::kFinished : ending;
  }

  Option source_option(const char* names, const char* value, const char* help, bool is_file) {
    return {.names = names,
            .value = value,
            .help = help,
            .take =
                [this, is_file](const std::string& text) {
                  sources_.push_back({text, is_file});
                },
            .repeats = true,
            .use = is_file ? Use::kInput : Use::kOther};
  }

  static Option phrase_option(const char* name, const char* help, std::string& target) {
    return {.names = name,
            .value = "WORD",
            .help = help,
            .take = [name, &target](const std::string& text) {
              if (text.find_first_not_of(" \t\r\n") == std::string::npos) {
                throw UsageError(fmt::format("{} needs a word", name));
              }
              target = text;
            }};
  }

  [[nodiscard]] std::vector<std::string> evaluated_texts() const {
    std::vector<std::string> texts;
    for (const SourceArgument& source : sources_) {
      if (!source.is_file) texts.push_back(source.text);
    }
    return texts;
  }

  [[nodiscard]] bool reads_input() const {
    return std::ranges::any_of(sources_, &SourceArgument::is_input);
  }

  [[nodiscard]] host::ForthSession make_session() const {
    if (std::ranges::count_if(sources_, &SourceArgument::is_input) > 1) {
      throw UsageError("standard input can be read only once");
    }
    if (reads_input() && input_.given()) {
      throw UsageError("with --input the keys come from the trace, so the sources must be files");
    }
    if (!files_.empty() && !std::filesystem::is_directory(host::native_path(files_))) {
      throw host::Error(files_, "not a folder");
    }
    host::ForthSession session(
        {.prompt = interactive_ || input_.given(),
         .patient_key_test = !input_.given(),
         .blocks = blocks_.empty() ? nullptr : std::make_shared<host::BlockFile>(blocks_),
         .files = files_});
    for (const SourceArgument& source : sources_) {
      if (source.is_input()) {
        session.queue_input("<stdin>");
      } else if (source.is_file) {
        session.queue_file(source.text);
      } else {
        session.queue_text("-e", source.text);
      }
    }
    return session;
  }

  [[nodiscard]] Cartridge cartridge() const {
    if (rom_.empty()) return builtin_forth_cartridge();
    Cartridge loaded = host::load_cartridge(rom_);
    if (loaded.kind.mapper != Mapper::Forth) throw host::Error(rom_, "not a Forth cartridge");
    return loaded;
  }

  // Says what went wrong, unless the Forth has, and gives the exit status.
  [[nodiscard]] int conclude(host::Ending ending, const Machine& machine,
                             const host::ForthSession& session) const {
    if (ending == host::Ending::kFinished) return kSuccess;
    if (ending == host::Ending::kError) return kFailure;
    if (ending == host::Ending::kBye) {
      // The system keeps only a byte of the status, and 256 must not turn into success.
      const int status = session.exit_status().value_or(kSuccess);
      return status <= UINT8_MAX ? status : kFailure;
    }
    fmt::print(stderr, "forthrex-cli: {}\n{}\n",
               ending == host::Ending::kLockedUp
                   ? host::describe_lockup(machine, machine_options_.bios.empty())
                   : machine_options_.describe_cycle_limit(),
               host::describe_whereabouts(machine, session));
    return kFailure;
  }

  std::vector<SourceArgument> sources_;
  bool interactive_ = false;
  std::string step_;
  std::string compare_;
  std::string blocks_;
  std::string files_;
  std::string eeprom_path_;
  std::optional<host::EepromFile> eeprom_;
  std::uint64_t frames_ = kNoFrames;
  TraceInput input_;
  CycleProfile profile_;
  std::string rom_;
  MachineOptions machine_options_;
  Recorder recorder_;
};

}  // namespace

std::unique_ptr<Command> make_forth_command() { return std::make_unique<ForthCommand>(); }

}  // namespace forthrex::cli
