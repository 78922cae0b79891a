#include <fmt/format.h>

#include <algorithm>

#include "emu/cli/commands.hpp"
#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/io/letter_case.hpp"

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
        {"--dialect", "NAME",
         fmt::format("Override the detected dialect: {}", fmt::join(cpu6809::kDialectNames, ", ")),
         [this](const std::string& name) { take_dialect(name); }},
        {.names = "-D,--define",
         .value = "NAME[=N]",
         .help = "Define a symbol, as 1 unless a value is given",
         .take = [this](const std::string& text) { take_definition(text); },
         .repeats = true},
        texts("-I,--include", "FOLDER", "Look for included files here too",
              settings_.include_folders),
        number("--setdp", "Assume this direct page from the start", direct_page_, 0, 0xFF),
        flag("--no-opt", "For as09 and vide: change no jump, as with as09 -n", no_opt_),
    };
  }

  int run() override {
    if (direct_page_ <= 0xFF)
      settings_.presets.direct_page = static_cast<std::uint8_t>(direct_page_);
    settings_.presets.may_optimise = !no_opt_;
    const cpu6809::Assembly assembly = host::assemble_file(source_, paths_, settings_);
    fmt::print(stderr, "{}", host::describe_warnings(assembly));
    if (!settings_.dialect && assembly.dialect != cpu6809::Dialect::kForthrex) {
      fmt::print(stderr, "{}: read in the {} dialect\n", source_, name_of(assembly.dialect));
    }
    return kSuccess;
  }

 private:
  void take_dialect(const std::string& name) {
    const auto* found = std::ranges::find(cpu6809::kDialectNames, host::lower_case(name));
    if (found == cpu6809::kDialectNames.end()) {
      throw UsageError(fmt::format("expected one of {}", fmt::join(cpu6809::kDialectNames, ", ")));
    }
    settings_.dialect = static_cast<cpu6809::Dialect>(found - cpu6809::kDialectNames.begin());
  }

  void take_definition(const std::string& text) {
    const std::size_t sign = text.find('=');
    if (text.empty() || sign == 0) throw UsageError("expected NAME or NAME=N");
    std::uint64_t value = 1;
    if (sign != std::string::npos) number("", "", value).take(text.substr(sign + 1));
    settings_.presets.symbols[text.substr(0, sign)] = static_cast<std::int64_t>(value);
  }

  std::string source_;
  host::AssemblyPaths paths_;
  host::AssemblySettings settings_;
  std::uint64_t direct_page_ = UINT64_MAX;  // Not given.
  bool no_opt_ = false;
};

}  // namespace

std::unique_ptr<Command> make_asm_command() { return std::make_unique<AsmCommand>(); }

}  // namespace forthrex::cli
