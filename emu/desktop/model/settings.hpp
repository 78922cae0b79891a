// What the app remembers between runs, and its file format.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "emu/machine/catalogue.hpp"
#include "vector_display/gl/afterglow.hpp"

namespace forthrex::desktop {

enum class Workspace : std::uint8_t { Play, Develop, Learn };
inline constexpr std::array kWorkspaceTitles{"Play", "Develop", "Learn"};

enum class MouseRole : std::uint8_t { None, Stick, LightPen };
inline constexpr std::array kMouseRoleNames{"none", "stick", "light-pen"};

using vector_display::gl::ImagerView;
inline constexpr std::array kImagerViewNames{"both", "left", "right", "anaglyph"};

// Something that a key or gamepad button can do. Each player has eight, in the order of their
// names.
inline constexpr std::size_t kActionsPerPlayer = 8;
inline constexpr std::size_t kFirstButtonAction = 4;
inline constexpr std::size_t kRewindAction = 2 * kActionsPerPlayer;
inline constexpr std::size_t kFastForwardAction = kRewindAction + 1;
inline constexpr std::size_t kLibraryAction = kRewindAction + 2;
inline constexpr std::size_t kStatesAction = kRewindAction + 3;
inline constexpr std::array kActionNames{
    "p1-up", "p1-down", "p1-left", "p1-right",     "p1-1",     "p1-2",  "p1-3",
    "p1-4",  "p2-up",   "p2-down", "p2-left",      "p2-right", "p2-1",  "p2-2",
    "p2-3",  "p2-4",    "rewind",  "fast-forward", "library",  "states"};

// For each action, SDL's name for a key or controller.hpp's for a part, or "" for none.
using Bindings = std::array<std::string, kActionNames.size()>;

// Where a workspace's dividers stand, as shares of its width and height.
struct Dividers {
  std::array<float, 2> columns{};
  std::array<float, 3> rows{};

  bool operator==(const Dividers&) const = default;
};

struct Range {
  float least;
  float most;
};
inline constexpr Range kUiScaleRange{0, 4};
inline constexpr Range kBrightnessRange{0.25F, 3};
inline constexpr Range kLineWidthRange{0.5F, 3};
inline constexpr Range kEffectRange{0, 3};
inline constexpr Range kShareRange{0, 1};

struct Settings {
  int window_width = 0;
  int window_height = 0;
  float ui_scale = 0;  // 0 follows the display.
  Dividers develop{{0.24F, 0.78F}, {0.62F, 0.68F, 0.58F}};
  Dividers learn{{0.26F, 0.81F}, {0.60F, 0.75F, 0.46F}};

  float brightness = 1;
  float line_width = 1;
  float glow = 1;
  float persistence = 1;
  float overlay_strength = 1;
  bool cabinet = true;
  bool drift = false;
  Profile console;
  ImagerView imager_view = ImagerView::BothEyes;

  float volume = 0.8F;
  bool muted = false;

  MouseRole mouse = MouseRole::None;
  Bindings keys{"Up", "Down", "Left", "Right", "A", "S", "D",         "F",   "I", "K",
                "J",  "L",    "Q",    "W",     "E", "R", "Backspace", "Tab", "",  ""};
  Bindings buttons{"dpup", "dpdown", "dpleft",       "dpright",       "x",       "y",   "b",
                   "a",    "dpup",   "dpdown",       "dpleft",        "dpright", "x",   "y",
                   "b",    "a",      "leftshoulder", "rightshoulder", "start",   "back"};
  Bindings joystick{"h0.1", "h0.4", "h0.8", "h0.2", "b3", "b2", "b1", "b0", "h0.1", "h0.4",
                    "h0.8", "h0.2", "b3",   "b2",   "b1", "b0", "b4", "b5", "b9",   "b8"};

  std::string bios;                  // A path, or "" for the built-in BIOS.
  std::vector<std::string> folders;  // The library's.
  std::vector<std::string> recent;
  std::set<std::string> favourites;
  std::map<std::string, Overrides> overrides;   // By a game's path.
  std::map<std::string, std::string> overlays;  // A game's path to its overlay's.
  std::vector<std::string> history;             // The terminal's lines, oldest first.

  void add_recent(const std::string& path);
  [[nodiscard]] Overrides overrides_of(const std::string& path) const;

  bool operator==(const Settings&) const = default;
};

[[nodiscard]] std::string format_settings(const Settings& settings);
// Members that the text lacks keep their defaults. Throws std::runtime_error with the cause.
[[nodiscard]] Settings parse_settings(std::string_view text);

}  // namespace forthrex::desktop
