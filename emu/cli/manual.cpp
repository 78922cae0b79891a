#include "emu/cli/manual.hpp"

#include <fmt/core.h>

#include "emu/cli/command_line.hpp"

namespace forthrex::cli {
namespace {

std::string replace_all(std::string_view text, char old, std::string_view replacement) {
  std::string result;
  for (const char c : text) c == old ? result += replacement : result += c;
  return result;
}

std::string roff(std::string_view text) {
  return "\\&" + replace_all(replace_all(text, '\\', "\\e"), '-', "\\-");
}

// For the inside of single quotes in an _arguments specification.
std::string zsh_quoted(std::string_view text) {
  return replace_all(replace_all(replace_all(text, ']', "\\]"), ':', "\\:"), '\'', "'\\''");
}

std::string synopsis(Command& command) {
  std::string text = command.name();
  for (const Option& option : command.options()) {
    const std::string name = option.names.substr(0, option.names.find(','));
    if (option.positional()) {
      text += option.required ? fmt::format(" {}", name) : fmt::format(" [{}]", name);
      if (option.repeats) text += "...";
    } else if (option.required) {
      text += fmt::format(" {} {}", name, option.value);
    }
  }
  return text + " [OPTION]...";
}

std::string zsh_specification(const Option& option) {
  const std::string value = option.value.empty()
                                ? ""
                                : fmt::format(":{}:{}", zsh_quoted(option.value),
                                              option.value == "FILE" ? "_files" : " ");
  const std::string_view repeats = option.repeats ? "*" : "";
  if (option.positional()) return fmt::format("'{}{}'", repeats, value);
  const bool several = option.names.find(',') != std::string::npos;
  return fmt::format("'{}'{}'[{}]{}'", repeats,
                     several ? fmt::format("{{{}}}", option.names) : option.names,
                     zsh_quoted(option.help), value);
}

}  // namespace

std::string manual_page(const Commands& commands) {
  std::string page = fmt::format(
      ".TH FORTHREX\\-CLI 1 \"\" \"Forthrex {}\"\n.SH NAME\nforthrex\\-cli \\- {}\n.SH SYNOPSIS\n",
      FORTHREX_VERSION, kProgramSummary);
  for (const auto& command : commands) {
    page += fmt::format(".B forthrex\\-cli\n{}\n.br\n", roff(synopsis(*command)));
  }
  page += ".B forthrex\\-cli\n[COMMAND] \\-\\-help | \\-\\-version\n.SH COMMANDS\n";
  for (const auto& command : commands) {
    page += fmt::format(".SS {}\n{}.\n", command->name(), roff(command->summary()));
    for (const Option& option : command->options()) {
      page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}.\n",
                          roff(replace_all(option.names, ',', ", ")),
                          option.positional() ? "" : option.value, roff(option.help));
    }
  }
  return page +
         ".SH EXIT STATUS\n0 on success; 1 if the program, a trace or an input file failed; "
         "2 for wrong usage.\n.SH SEE ALSO\n.BR forthrex (1),\nand the pages in "
         "\\fIshare/doc/forthrex\\fR under the installation prefix.\n";
}

std::string bash_completion(const Commands& commands) {
  std::string names;
  std::string cases;
  for (const auto& command : commands) {
    names += command->name() + ' ';
    cases += fmt::format("    {}) words='", command->name());
    for (const Option& option : command->options()) {
      if (!option.positional()) cases += replace_all(option.names, ',', " ") + ' ';
    }
    cases += "' ;;\n";
  }
  return fmt::format(R"sh(_forthrex_cli() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} words=
  case ${{COMP_WORDS[1]}} in
{}  esac
  if ((COMP_CWORD == 1)); then
    words='{}'
  elif [[ $current != -* ]]; then
    return
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words --help --version" -- "$current")
}}
complete -o default -F _forthrex_cli forthrex-cli
)sh",
                     cases, names);
}

std::string zsh_completion(const Commands& commands) {
  std::string names;
  std::string cases;
  for (const auto& command : commands) {
    names += fmt::format("    '{}:{}'\n", command->name(), zsh_quoted(command->summary()));
    cases += fmt::format("  {}) _arguments --help --version", command->name());
    for (const Option& option : command->options())
      cases += " \\\n    " + zsh_specification(option);
    cases += " ;;\n";
  }
  return fmt::format(R"sh(#compdef forthrex-cli
if ((CURRENT == 2)); then
  local -a subcommands=(
{}  )
  _describe command subcommands
  return
fi
shift words
((CURRENT--))
case $words[1] in
{}esac
)sh",
                     names, cases);
}

}  // namespace forthrex::cli
