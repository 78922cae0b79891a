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
#include "emu/learn/lesson.hpp"
#include "emu/options/parser.hpp"

namespace forthrex::desktop {
namespace {

#define FORTHREX_PANE_TITLE(make, title, develop, learn) title,
constexpr std::array kPaneTitles{FORTHREX_PANES(FORTHREX_PANE_TITLE)};

std::size_t index_of(const std::string& name, std::span<const char* const> names) {
  const auto found = std::find_if(names.begin(), names.end(), [&](const char* each) {
    return host::equal_ignoring_case(each, name);
  });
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

cli::Options options_of(Arguments& a) {
  using Text = const std::string&;
  cli::Option file{"FILE", "FILE",
                   "A cartridge, a Forth or assembly source, a lesson, or a folder of games",
                   [&a](Text path) {
                     const bool lesson = host::extension_of(path) == learn::kLessonExtension;
                     if (!lesson && !a.game.empty()) {
                       throw WrongUsage("give only one cartridge or source");
                     }
                     (lesson ? a.lesson : a.game) = path;
                   }};
  file.repeats = true;
  cli::Options options{
      file,
      cli::text("--bios", "FILE", "Use this BIOS in place of the built-in one", a.bios),
      {"--kind", "KIND", "The cartridge's kind, such as flat or 64k, in place of the detected one",
       [&a](Text name) { a.overrides.set_kind(parse_cartridge_kind(name)); }},
      cli::flag("--empty-slot", "Start with no cartridge, as for the original BIOS's Mine Storm",
                a.empty_slot),
      {"--console", "PROFILE",
       "The console's profile: ideal, typical or worn, perhaps with +early or +late",
       [&a](Text name) { a.console = parse_profile(name); }},
      cli::text("--overlay", "FILE", "Lay this PNG picture over the screen", a.overlay),
      {"--workspace", "NAME", "Start in play, develop or learn",
       [&a](Text name) { a.workspace = static_cast<Workspace>(index_of(name, kWorkspaceTitles)); }},
      cli::text("--lesson", "NAME",
                "Start this lesson: a .lesson file, or a built-in one such as stacks", a.lesson),
      {"--pane", "NAME", "Bring this pane to the front; it can be repeated",
       [&a](Text name) { a.panes.emplace_back(kPaneTitles.at(index_of(name, kPaneTitles))); }},
      {"--size", "WxH", "The window's size", [&a](Text size) { a.size = parse_size(size); }},
      cli::flag("--full-screen", "Fill the display", a.full_screen),
      cli::text("--settings", "FILE", "Keep the settings in this file", a.settings),
  };
  for (const Overrides::Part& part : Overrides::parts()) {
    options.push_back({fmt::format("--{}", part.name), "CHOICE",
                       fmt::format("{}: {} or auto", part.label, fmt::join(part.values, ", ")),
                       [&a, &part](Text value) { a.overrides.set(part.name, value); }});
  }
  return options;
}

}  // namespace

std::optional<Arguments> parse_arguments(int argc, const char* const* argv) {
  Arguments arguments;
  arguments.settings = settings_file();
  const cli::Usage usage{
      "forthrex",
      "A cycle-accurate Vectrex with a Forth cartridge\n"
      "Give it a CARTRIDGE or a SOURCE.fs, or nothing to choose from the library.",
      options_of(arguments)};
  const auto line = cli::parse(usage, {}, argc, argv);
  if (!line) {
    return std::nullopt;
  }
  for (const cli::Argument& argument : line->arguments) {
    try {
      argument.take();
    } catch (const MachineError& error) {
      throw WrongUsage(argument.name + ": " + error.what());
    }
  }
  if (arguments.empty_slot && !arguments.game.empty()) {
    throw WrongUsage("--empty-slot takes no cartridge");
  }
  return arguments;
}

}  // namespace forthrex::desktop
