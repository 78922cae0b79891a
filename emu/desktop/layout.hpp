// Tiles a workspace with panes: three columns of two places, each place a row of tabs.
#pragma once

#include <imgui.h>

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "emu/desktop/model/settings.hpp"
#include "emu/desktop/panes/pane.hpp"

namespace forthrex::desktop {

enum class Place : std::uint8_t {
  LeftTop,
  LeftBottom,
  CentreTop,
  CentreBottom,
  RightTop,
  RightBottom,
  Nowhere,
};

struct PaneEntry {
  const char* title;
  Place develop;
  Place learn;
  std::unique_ptr<Pane> pane;
};

class Layout {
 public:
  // Holds the panes of pane_list.hpp.
  Layout();

  Workspace workspace = Workspace::Play;

  [[nodiscard]] const std::vector<PaneEntry>& panes() const { return panes_; }
  // Brings the pane with this title, in any letter case, to the front, and changes workspace if
  // this one lacks it. False if there is no such pane.
  bool show(std::string_view title);
  // The same, and gives it the keyboard.
  bool focus(std::string_view title);
  // For a lesson: puts the pane in the middle of the Learn workspace, until another is shown there.
  void feature(std::string_view title);
  // Gives it the keyboard, and a key that came to a pane with no use for it.
  void pass_typing(std::string_view title, Workbench& app, const SDL_Event& event);
  [[nodiscard]] bool in_view(std::string_view title) const;
  // Whether this workspace has such a pane.
  [[nodiscard]] bool has_here(std::string_view title) const;
  // The pane that has the keyboard, if one is in view.
  [[nodiscard]] Pane* focused() const;
  // Lets the focused pane fill the workspace, or puts it back.
  void toggle_zoom() { zoomed_ = !zoomed_; }
  [[nodiscard]] bool zoomed() const { return zoomed_; }

  // Fills the rest of the current window, less `reserve` at the bottom.
  void draw(Workbench& app, float reserve);

 private:
  static constexpr std::size_t kPlaces = static_cast<std::size_t>(Place::Nowhere);

  [[nodiscard]] std::optional<std::size_t> find(std::string_view title) const;
  [[nodiscard]] Place place_of(std::size_t pane) const;
  [[nodiscard]] std::vector<std::size_t> panes_at(Place place) const;
  [[nodiscard]] std::size_t front_of(Place place) const;
  void bring_to_front(std::size_t pane);
  void draw_column(Workbench& app, std::size_t column, float& divider, ImVec2 from, ImVec2 size);
  void draw_place(Workbench& app, Place place, ImVec2 from, ImVec2 size);
  void draw_tabs(Place place);

  std::vector<PaneEntry> panes_;
  std::array<std::array<std::optional<std::size_t>, kPlaces>, kWorkspaceTitles.size()> fronts_{};
  std::size_t focused_ = 0;
  std::optional<std::size_t> featured_;
  bool zoomed_ = false;
  // A pane may ask for one in another workspace, which must wait until this one is drawn.
  bool drawing_ = false;
  std::optional<std::size_t> wanted_;
};

}  // namespace forthrex::desktop
