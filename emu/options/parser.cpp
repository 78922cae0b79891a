// The only file that includes CLI11, which is slow to compile.
#include "emu/options/parser.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <map>

namespace forthrex::cli {
namespace {

struct Binding {
  const Option* option = nullptr;
  std::size_t taken = 0;
};

CLI::Option* declare(CLI::App& app, const Option& option) {
  if (option.value.empty()) return app.add_flag(option.names, option.help)->disable_flag_override();
  CLI::Option* declared = app.add_option(option.names, CLI::callback_t{}, option.help);
  declared->type_name(option.positional() ? "" : option.value)->required(option.required);
  // An option that is given twice takes its last value, so that a script can override another's.
  declared->take_all();
  if (option.repeats && option.positional()) declared->expected(-1)->allow_extra_args();
  return declared;
}

}  // namespace

void Argument::take() const {
  try {
    option->take(value);
  } catch (const UsageError& error) {
    throw UsageError(name + ": " + error.what());
  }
}

std::optional<CommandLine> parse(const Usage& program, std::span<const Usage> commands, int argc,
                                 const char* const* argv) {
  std::map<const CLI::Option*, Binding> bindings;
  const auto describe = [&](CLI::App& app, const Usage& usage) {
    app.set_version_flag("--version", program.name + " " FORTHREX_VERSION,
                         "Print the version and exit");
    for (const Option& option : usage.options) bindings[declare(app, option)] = {&option};
  };
  CLI::App app(program.summary, program.name);
  app.allow_windows_style_options(false)->require_subcommand(0, 1);
  describe(app, program);
  for (const Usage& command : commands) {
    describe(*app.add_subcommand(command.name, command.summary), command);
  }

  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  CommandLine line;
  const auto gather = [&](const CLI::App& from) {
    for (const CLI::Option* used : from.parse_order()) {
      Binding& binding = bindings.at(used);
      line.arguments.push_back(
          {binding.option, used->get_name(), used->results().at(binding.taken++)});
    }
  };
  gather(app);
  for (std::size_t each = 0; each < commands.size(); ++each) {
    if (app.got_subcommand(commands[each].name)) {
      line.command = each;
      gather(*app.get_subcommand(commands[each].name));
    }
  }
  return line;
}

}  // namespace forthrex::cli
