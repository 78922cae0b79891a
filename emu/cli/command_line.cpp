#include "emu/cli/command_line.hpp"

#include "emu/options/parser.hpp"

namespace forthrex::cli {
namespace {

void take_options(const std::vector<Argument>& arguments, Outputs& outputs) {
  for (const Argument& argument : arguments) {
    if (argument.option->use == Use::kOutput) outputs.name(argument.name, argument.value);
    argument.take();
  }
  for (const Argument& argument : arguments) {
    if (argument.option->use == Use::kInput) outputs.protect(argument.value);
  }
  outputs.check();
}

}  // namespace

Command* parse_command_line(const Commands& commands, int argc, const char* const* argv) {
  std::vector<Usage> usages;
  std::string names;
  for (const auto& command : commands) {
    usages.push_back({command->name(), command->summary(), command->options()});
    names += (names.empty() ? "" : ", ") + command->name();
  }
  const auto line = parse({"forthrex-cli", kProgramSummary, {}}, usages, argc, argv);
  if (!line) return nullptr;
  if (!line->command) throw UsageError("give a command: " + names);
  Command& command = *commands[*line->command];
  take_options(line->arguments, command.outputs());
  return &command;
}

}  // namespace forthrex::cli
