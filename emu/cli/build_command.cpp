#include <fmt/core.h>

#include <algorithm>

#include "emu/cli/commands.hpp"
#include "emu/export/export.hpp"
#include "emu/files/io/files.hpp"
#include "emu/trace/reader.hpp"

namespace forthrex::cli {
namespace {

// A trace's sticks and buttons. Its other events, and its checks, are left out.
exporting::Script read_script(const std::string& path) {
  namespace trace = host::trace;
  using Clock = exporting::Script::Clock;
  trace::Reader reader(path);
  exporting::Script script{path, reader.setup().forth ? Clock::kForth : Clock::kCartridge};
  Controls controls;
  std::uint64_t now = 0;
  while (const std::optional<trace::Event> event = reader.next()) {
    if (event->time.from == trace::Time::From::kReady && script.changes.empty()) {
      script.clock = Clock::kGame;
      now = 0;
    }
    now = event->time.cycles + (event->time.from == trace::Time::From::kPowerOn ? 0 : now);
    script.frames = std::max(script.frames, now / kCyclesPerFrame + 1);
    const Controls before = controls;
    std::visit(trace::Overloaded{
                   [&](const trace::SetButtons& set) {
                     std::uint8_t& buttons = controls.pads.at(set.pad).buttons;
                     buttons = static_cast<std::uint8_t>(set.down ? buttons | set.buttons
                                                                  : buttons & ~set.buttons);
                   },
                   [&](const trace::MoveStick& stick) {
                     controls.pads.at(stick.pad).x = stick.x;
                     controls.pads.at(stick.pad).y = stick.y;
                   },
                   [](const auto&) {},
               },
               event->action);
    if (controls != before) script.changes[now / kCyclesPerFrame] = controls;
  }
  return script;
}

class BuildCommand : public Command {
 public:
  BuildCommand() : Command("build", "Export a Forth game as a plain cartridge") {}

  Options options() override {
    return {
        required(input_file("GAME", "The source file, which defines MAIN", source_)),
        required(output_file("-o,--output", "Write the cartridge here", output_)),
        output_file("--symbols", "Write the symbols, as lines of equ", symbols_),
        number("--trial-frames", "Play the result for this long; 1500 by default, 0 for no trial",
               settings_.trial_frames),
        {.names = "--trace",
         .value = "TRACE",
         .help = "Also play this trace's input in the trial",
         .take = [this](const std::string& path) { traces_.push_back(path); },
         .repeats = true,
         .use = Use::kInput},
        flag("--strict", "Make a warning a failure", settings_.strict),
    };
  }

  int run() override {
    for (const std::string& path : traces_) settings_.scripts.push_back(read_script(path));
    const exporting::ExportedGame game = export_game(host::read_source(source_), settings_);
    for (const std::string& source : game.sources) outputs().protect(source);
    // Neither file changes unless both can be written.
    host::OutputFile cartridge(output_);
    cartridge.append(game.image);
    if (!symbols_.empty()) host::write_file(symbols_, game.symbols);
    cartridge.commit();
    for (const std::string& warning : game.warnings) fmt::print(stderr, "{}\n", warning);
    fmt::print("{}", game.report);
    return kSuccess;
  }

 private:
  std::string source_;
  std::string output_;
  std::string symbols_;
  std::vector<std::string> traces_;
  exporting::ExportOptions settings_;
};

}  // namespace

std::unique_ptr<Command> make_build_command() { return std::make_unique<BuildCommand>(); }

}  // namespace forthrex::cli
