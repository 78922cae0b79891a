#include "emu/libretro/options.hpp"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

namespace forthrex::libretro {
namespace {

using vector_display::gl::ImagerView;

struct Choice {
  const char* value;
  std::size_t index;

  [[nodiscard]] int number() const { return std::stoi(value); }
  [[nodiscard]] float share() const { return static_cast<float>(number()) / 100; }
};

// Frontends store the keys and values, so a later release must still read them.
struct Option {
  const char* key;
  const char* label;
  const char* help;
  const char* usual;
  std::vector<const char*> values;
  void (*apply)(Options& options, Choice choice);
};

const std::vector<Option>& all_options() {
  static const std::vector<Option> options{
      {"forthrex_size",
       "Picture height",
       "The lines in the picture. More are sharper and slower.",
       "1080",
       {"480", "600", "720", "900", "1080", "1440", "2160"},
       [](Options& o, Choice c) { o.tube.height = c.number(); }},
      {"forthrex_brightness",
       "Brightness",
       "The knob on the back of the console.",
       "100%",
       {"50%", "75%", "100%", "150%", "200%"},
       [](Options& o, Choice c) { o.phosphor.brightness = c.share(); }},
      {"forthrex_line_width",
       "Line width",
       "How sharply the beam is focused.",
       "100%",
       {"75%", "100%", "150%", "200%"},
       [](Options& o, Choice c) { o.tube.line_width = c.share(); }},
      {"forthrex_glow",
       "Glow",
       "The light that the glass scatters around the lines.",
       "100%",
       {"0%", "50%", "100%", "200%"},
       [](Options& o, Choice c) { o.tube.glow = c.share(); }},
      {"forthrex_persistence",
       "Trails",
       "How long the phosphor shines after the beam has left.",
       "100%",
       {"0%", "50%", "100%", "200%"},
       [](Options& o, Choice c) { o.phosphor.persistence = c.share(); }},
      {"forthrex_overlay",
       "Overlay",
       "The coloured sheet: a PNG with the game's name, beside it or in system/forthrex/overlays.",
       "100%",
       {"0%", "25%", "50%", "75%", "100%"},
       [](Options& o, Choice c) { o.tube.overlay = c.share(); }},
      {"forthrex_console",
       "Console",
       "How far the parts that steer the beam are from perfect.",
       "ideal",
       {"ideal", "typical", "worn"},
       [](Options& o, Choice c) { o.profile.wear = static_cast<Wear>(c.index); }},
      {"forthrex_delays",
       "Beam's delay",
       "How soon the beam follows the program. Consoles differ.",
       "usual",
       {"usual", "early", "late"},
       [](Options& o, Choice c) { o.profile.delays = static_cast<Delays>(c.index); }},
      {"forthrex_bios",
       "BIOS (restart)",
       "Auto takes the original if the system folder has it as vectrex.bin.",
       "auto",
       {"auto", "built-in"},
       [](Options& o, Choice c) { o.original_bios = c.index == 0; }},
      {"forthrex_imager",
       "3D imager",
       "The colour wheel in the goggles, which take port 2.",
       "auto",
       {"auto", "disabled", "Mine Storm", "Narrow Escape"},
       [](Options& o, Choice c) {
         if (c.index > 0) o.imager = static_cast<Imager>(c.index - 1);
       }},
      {"forthrex_imager_view",
       "3D view",
       "How the two eyes share one screen.",
       "both eyes",
       {"both eyes", "left eye", "right eye", "red and cyan"},
       [](Options& o, Choice c) { o.phosphor.view = static_cast<ImagerView>(c.index); }},
      {"forthrex_pen",
       "Light pen by mouse or touch",
       "A press holds the pen to the screen.",
       "enabled",
       {"enabled", "disabled"},
       [](Options& o, Choice c) { o.pointer_is_pen = c.index == 0; }},
  };
  return options;
}

// The first form of the interface has no help, and wants "Label; default|other|other".
void declare_variables(const Frontend& frontend) {
  std::vector<std::string> texts;
  for (const Option& option : all_options()) {
    std::string& text = texts.emplace_back(option.label).append("; ").append(option.usual);
    for (const std::string_view value : option.values) {
      if (value != option.usual) text.append("|").append(value);
    }
  }
  std::vector<retro_variable> variables(texts.size() + 1);
  for (std::size_t i = 0; i < texts.size(); ++i) {
    variables[i] = {all_options()[i].key, texts[i].c_str()};
  }
  frontend.ask(RETRO_ENVIRONMENT_SET_VARIABLES, variables.front());
}

Choice choice_of(const Frontend& frontend, const Option& option) {
  const auto find = [&](std::string_view value) { return std::ranges::find(option.values, value); };
  const char* value =
      frontend.get(RETRO_ENVIRONMENT_GET_VARIABLE, retro_variable{option.key, nullptr}).value;
  const bool known = value != nullptr && find(value) != option.values.end();
  const auto found = find(known ? value : option.usual);
  return {*found, static_cast<std::size_t>(found - option.values.begin())};
}

}  // namespace

void declare_options(const Frontend& frontend) {
  if (frontend.get(RETRO_ENVIRONMENT_GET_CORE_OPTIONS_VERSION, 0U) == 0) {
    return declare_variables(frontend);
  }
  std::vector<retro_core_option_definition> definitions;
  for (const Option& option : all_options()) {
    definitions.push_back({option.key, option.label, option.help, {}, option.usual});
    for (std::size_t i = 0; i < option.values.size(); ++i) {
      definitions.back().values[i].value = option.values[i];
    }
  }
  definitions.emplace_back();
  frontend.ask(RETRO_ENVIRONMENT_SET_CORE_OPTIONS, definitions.front());
}

Options read_options(const Frontend& frontend) {
  Options options;
  for (const Option& option : all_options()) option.apply(options, choice_of(frontend, option));
  return options;
}

}  // namespace forthrex::libretro
