#include "emu/cli/commands.hpp"
#include "emu/files/assemble/assemble_file.hpp"

namespace forthrex::cli {
namespace {

class AsmCommand : public Command {
 public:
  AsmCommand() : Command("asm", "Assemble a 6809 source file") {}

  Options options() override {
    return {
        required(text("SOURCE", "FILE", "The source file", source_)),
        required(output_file("-o,--output", "Write the binary here", paths_.binary)),
        output_file("--listing", "Write a listing", paths_.listing),
        output_file("--symbols", "Write the symbols, as lines of equ", paths_.symbols),
    };
  }

  int run() override {
    host::assemble_file(source_, paths_);
    return kSuccess;
  }

 private:
  std::string source_;
  host::AssemblyPaths paths_;
};

}  // namespace

std::unique_ptr<Command> make_asm_command() { return std::make_unique<AsmCommand>(); }

}  // namespace forthrex::cli
