#include "emu/desktop/arguments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <span>
#include <string_view>

#include "emu/desktop/model/folders.hpp"
#include "emu/desktop/panes/pane_list.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/inspect/names.hpp"
#include "emu/learn/lesson.hpp"

namespace forthrex::desktop {
namespace {

#define FORTHREX_PANE_TITLE(make, title, develop, learn) title,
constexpr std::array kPaneTitles{FORTHREX_PANES(FORTHREX_PANE_TITLE)};

std::size_t index_of(const std::string& name, std::span<const char* const> names) {
  const auto found =
      std::ranges::find_if(names, [&](const char* each) { return inspect::same_name(each, name); });
  if (found == names.end()) {
    throw WrongUsage(fmt::format("\"{}\" is not one of {}", name, fmt::join(names, ", ")));
  }
  return static_cast<std::size_t>(found - names.begin());
}

WindowSize parse_size(const std::string& text) {
  constexpr int kLargest = 16384;
  WindowSize size;
  const char* const end = text.data() + text.size();
  const char* cross = std::from_chars(text.data(), end, size.width).ptr;
  if (*cross != 'x' || std::from_chars(cross + 1, end, size.height).ptr != end ||
      std::min(size.width, size.height) < 1 || std::max(size.width, size.height) > kLargest) {
    throw WrongUsage(fmt::format("\"{}\" is not a size such as 1280x720", text));
  }
  return size;
}

struct Option {
  std::string_view name;
  std::string_view value;  // Empty for a flag.
  std::string_view help;
  void (*take)(Arguments& arguments, const std::string& value);
};

using Text = const std::string&;
constexpr std::array<Option, 9> kOptions{{
    {"--bios", "FILE", "Use this BIOS in place of the built-in one",
     [](Arguments& a, Text path) { a.bios = path; }},
    {"--kind", "KIND", "The cartridge's kind, such as flat or 64k, in place of the detected one",
     [](Arguments& a, Text name) { a.kind = parse_cartridge_kind(name); }},
    {"--overlay", "FILE", "Lay this PNG picture over the screen",
     [](Arguments& a, Text path) { a.overlay = path; }},
    {"--workspace", "NAME", "Start in play, develop or learn",
     [](Arguments& a, Text name) {
       a.workspace = static_cast<Workspace>(index_of(name, kWorkspaceTitles));
     }},
    {"--lesson", "NAME", "Start this lesson: a .lesson file, or a built-in one such as stacks",
     [](Arguments& a, Text name) { a.lesson = name; }},
    {"--pane", "NAME", "Bring this pane to the front; it can be repeated",
     [](Arguments& a, Text name) {
       a.panes.emplace_back(kPaneTitles.at(index_of(name, kPaneTitles)));
     }},
    {"--size", "WxH", "The window's size",
     [](Arguments& a, Text size) { a.size = parse_size(size); }},
    {"--full-screen", "", "Fill the display", [](Arguments& a, Text) { a.full_screen = true; }},
    {"--settings", "FILE", "Keep the settings in this file",
     [](Arguments& a, Text path) { a.settings = path; }},
}};

void print_help() {
  fmt::print(
      "A cycle-accurate Vectrex with a Forth cartridge\n"
      "Usage: forthrex [OPTIONS] [CARTRIDGE | SOURCE.fs]\n\n"
      "With no file, it starts the Forth and offers the built-in games.\n\nOptions:\n");
  for (const Option& option : kOptions) {
    fmt::print("  {:18}{}\n", fmt::format("{} {}", option.name, option.value), option.help);
  }
  fmt::print("  {:18}Print this help\n  {:18}Print the version\n", "-h, --help", "--version");
}

// Takes the option at the front of `words`, as `--name value` or `--name=value`.
void take_option(Arguments& arguments, std::span<const char* const>& words) {
  const std::string word = words.front();
  const std::size_t equals = word.find('=');
  const auto* const option = std::ranges::find(kOptions, word.substr(0, equals), &Option::name);
  if (option == kOptions.end() || (option->value.empty() && equals != std::string::npos)) {
    throw WrongUsage(fmt::format("there is no option {}", word));
  }
  std::string value = equals != std::string::npos ? word.substr(equals + 1) : "";
  if (!option->value.empty() && equals == std::string::npos && words.size() > 1) {
    words = words.subspan(1);
    value = words.front();
  }
  if (!option->value.empty() && value.empty()) {
    throw WrongUsage(fmt::format("{} needs its {}", option->name, option->value));
  }
  try {
    option->take(arguments, value);
  } catch (const std::runtime_error& error) {
    throw WrongUsage(fmt::format("{}: {}", option->name, error.what()));
  }
}

}  // namespace

std::optional<Arguments> parse_arguments(int argc, const char* const* argv) {
  Arguments arguments;
  arguments.settings = settings_file();
  bool options_over = false;
  for (auto words = std::span(argv, static_cast<std::size_t>(argc)); words.size() > 1;) {
    words = words.subspan(1);
    const std::string_view word = words.front();
    if (options_over || !word.starts_with('-')) {
      if (!arguments.game.empty()) {
        throw WrongUsage("give only one cartridge or source");
      }
      const bool is_lesson = host::extension_of(std::string(word)) == inspect::kLessonExtension;
      (is_lesson ? arguments.lesson : arguments.game) = word;
    } else if (word == "--") {
      options_over = true;
    } else if (word == "-h" || word == "--help") {
      print_help();
      return std::nullopt;
    } else if (word == "--version") {
      fmt::print("forthrex {}\n", FORTHREX_VERSION);
      return std::nullopt;
    } else {
      take_option(arguments, words);
    }
  }
  return arguments;
}

}  // namespace forthrex::desktop
