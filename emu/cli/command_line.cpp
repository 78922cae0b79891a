// The only file that includes CLI11, which is slow to compile.
#include "emu/cli/command_line.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <map>

namespace forthrex::cli {
namespace {

struct Binding {
  Option option;
  std::size_t taken = 0;
};
using Bindings = std::map<const CLI::Option*, Binding>;

CLI::Option* declare(CLI::App& app, const Option& option) {
  if (option.value.empty()) return app.add_flag(option.names, option.help)->disable_flag_override();
  CLI::Option* declared = app.add_option(option.names, CLI::callback_t{}, option.help);
  declared->type_name(option.positional() ? "" : option.value)->required(option.required);
  // An option that is given twice takes its last value, so that a script can override another's.
  declared->take_all();
  if (option.repeats && option.positional()) declared->expected(-1)->allow_extra_args();
  return declared;
}

void take_options(const CLI::App& app, Bindings& bindings, Outputs& outputs) {
  std::vector<std::string> inputs;
  for (const CLI::Option* used : app.parse_order()) {
    Binding& binding = bindings.at(used);
    const std::string& value = used->results().at(binding.taken++);
    if (binding.option.use == Use::kInput) inputs.push_back(value);
    if (binding.option.use == Use::kOutput) outputs.name(used->get_name(), value);
    try {
      binding.option.take(value);
    } catch (const UsageError& error) {
      throw UsageError(used->get_name() + ": " + error.what());
    }
  }
  for (const std::string& input : inputs) outputs.protect(input);
  outputs.check();
}

}  // namespace

Command* parse_command_line(const Commands& commands, int argc, const char* const* argv) {
  constexpr const char* kVersion = "forthrex-cli " FORTHREX_VERSION;
  CLI::App app(kProgramSummary, "forthrex-cli");
  app.allow_windows_style_options(false)->require_subcommand(0, 1);
  app.set_version_flag("--version", kVersion, "Print the version and exit");
  Bindings bindings;
  for (const auto& command : commands) {
    CLI::App* subcommand = app.add_subcommand(command->name(), command->summary());
    subcommand->set_version_flag("--version", kVersion, "Print the version and exit");
    for (const Option& option : command->options())
      bindings[declare(*subcommand, option)] = {option};
  }

  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return nullptr;
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  for (const auto& command : commands) {
    if (app.got_subcommand(command->name())) {
      take_options(*app.get_subcommand(command->name()), bindings, command->outputs());
      return command.get();
    }
  }
  std::string names;
  for (const auto& command : commands) names += (names.empty() ? "" : ", ") + command->name();
  throw UsageError("give a command: " + names);
}

}  // namespace forthrex::cli
