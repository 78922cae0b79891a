#include <fmt/core.h>

#include "emu/cli/commands.hpp"
#include "emu/export/export.hpp"
#include "emu/files/io/files.hpp"

namespace forthrex::cli {
namespace {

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
    };
  }

  int run() override {
    const exporting::ExportedGame game = export_game(host::read_source(source_), settings_);
    for (const std::string& source : game.sources) outputs().protect(source);
    // Neither file changes unless both can be written.
    host::OutputFile cartridge(output_);
    cartridge.append(game.image);
    if (!symbols_.empty()) host::write_file(symbols_, game.symbols);
    cartridge.commit();
    for (const std::string& warning : game.warnings) {
      fmt::print(stderr, "{}: warning: {}\n", source_, warning);
    }
    fmt::print("{}", game.report);
    return kSuccess;
  }

 private:
  std::string source_;
  std::string output_;
  std::string symbols_;
  exporting::ExportOptions settings_;
};

}  // namespace

std::unique_ptr<Command> make_build_command() { return std::make_unique<BuildCommand>(); }

}  // namespace forthrex::cli
