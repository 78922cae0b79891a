// Edits the points of a shape in the current source. The text is the only copy.
#include <SDL_events.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"
#include "emu/inspect/editor/shape_cost.hpp"

namespace forthrex::desktop {
namespace {

using inspect::ShapePoint;
using inspect::ShapeText;
using PenKind = ShapePoint::Kind;

constexpr int kFarthestPoint = 127;

// A square of graph paper, with 0 0 in the middle and y upwards.
struct ShapePaper {
  ImVec2 centre;
  float unit = 1;
  int reach = 1;

  [[nodiscard]] ImVec2 at(int x, int y) const {
    return {centre.x + unit * static_cast<float>(x), centre.y - unit * static_cast<float>(y)};
  }
  [[nodiscard]] ShapePoint under_mouse() const {
    const auto whole = [this](float length) {
      return std::clamp(static_cast<int>(std::lround(length / unit)), -kFarthestPoint,
                        kFarthestPoint);
    };
    return {PenKind::kLine, whole(ImGui::GetMousePos().x - centre.x),
            whole(centre.y - ImGui::GetMousePos().y)};
  }

  void draw_grid() const {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(at(-reach, reach), at(reach, -reach), colour::kBackdrop);
    const int step = reach <= 24 ? 1 : reach <= 64 ? 5 : 10;
    for (int line = -reach / step * step; line <= reach; line += step) {
      const ImU32 tint = colour::faded(colour::kDim, line == 0                ? 0.5F
                                                     : line % (5 * step) == 0 ? 0.22F
                                                                              : 0.1F);
      list.AddLine(at(line, -reach), at(line, reach), tint);
      list.AddLine(at(-reach, line), at(reach, line), tint);
    }
  }
};

class ShapesPane : public Pane {
  void draw(Workbench& app) override {
    inspect::Document* document = app.workshop.current();
    if (document == nullptr || document->read_only() ||
        document->language() != inspect::Language::kForth) {
      placeholder("The shapes of a game's Forth source are edited here.");
      return;
    }
    read(app, *document);
    draw_chooser(*document);
    read(app, *document);
    if (shapes_.empty()) {
      placeholder("This source has no shape yet.");
    } else if (!shape().obstacle.empty()) {
      placeholder(
          fmt::format("This shape uses {}, so it can be edited only as text.", shape().obstacle));
    } else {
      draw_paper(app, document->text);
      read(app, *document);
      draw_cost();
    }
  }

  [[nodiscard]] const ShapeText& shape() const { return shapes_[shape_]; }
  [[nodiscard]] const ShapePoint* point() const {
    return !shapes_.empty() && point_ < shape().points.size() ? &shape().points[point_] : nullptr;
  }

  void read(Workbench& app, const inspect::Document& document) {
    if (std::exchange(revision_, document.text.revision()) != document.text.revision()) {
      shapes_ = find_shapes(document);
      cost_.reset();
    }
    const std::optional<std::size_t> line = app.selection.shape.take();
    for (std::size_t each = 0; each < shapes_.size(); ++each) {
      if (line ? shapes_[each].text.from.line <= *line : shapes_[each].name == wanted_) {
        choose(each);
      }
    }
    wanted_.clear();
    shape_ = shape_ < shapes_.size() ? shape_ : 0;
  }

  void choose(std::size_t shape) {
    shape_ = shape;
    point_ = 0;
    cost_.reset();
  }

  void draw_chooser(inspect::Document& document) {
    ImGui::SetNextItemWidth(-em(4));
    const bool open = ImGui::BeginCombo("##shape", shapes_.empty() ? "" : shape().name.c_str());
    for (std::size_t each = 0; open && each < shapes_.size(); ++each) {
      ImGui::PushID(static_cast<int>(each));
      if (ImGui::Selectable("##name", each == shape_)) {
        choose(each);
      }
      ImGui::SameLine(0, 0);
      text(shapes_[each].name);
      ImGui::PopID();
    }
    if (open) {
      ImGui::EndCombo();
    }
    ImGui::SameLine();
    if (ImGui::Button("New")) {
      wanted_ = add_shape(document);
    }
  }

  void draw_paper(Workbench& app, inspect::TextBuffer& buffer) {
    const ImVec2 room = ImGui::GetContentRegionAvail();
    const float side =
        std::max(std::min(room.x, room.y - 5 * ImGui::GetTextLineHeightWithSpacing()), em(6));
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    ImGui::InvisibleButton("paper", {std::max(room.x, side), side});
    if (!ImGui::IsItemActive()) {
      paper_.reach = 12;
      for (const ShapePoint& each : shape().points) {
        paper_.reach = std::max(paper_.reach, std::max(std::abs(each.x), std::abs(each.y)) * 3 / 2);
      }
    }
    paper_.centre = {corner.x + room.x / 2, corner.y + side / 2};
    paper_.unit = side / static_cast<float>(2 * paper_.reach);
    paper_.draw_grid();
    draw_points();
    follow_mouse(app, buffer);
  }

  void draw_points() const {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    ImVec2 pen = paper_.centre;
    for (const ShapePoint& each : shape().points) {
      const ImVec2 to = paper_.at(each.x, each.y);
      const bool lit = each.kind != PenKind::kMove;
      list.AddLine(std::exchange(pen, to), to,
                   lit ? colour::kText : colour::faded(colour::kAccent, 0.35F), lit ? 2 : 1);
    }
    for (const ShapePoint& each : shape().points) {
      if (each.kind != PenKind::kClose) {
        list.AddCircleFilled(paper_.at(each.x, each.y), em(0.28F),
                             &each == point() ? colour::kChanged : colour::kAccent);
      }
    }
  }

  void follow_mouse(Workbench& app, inspect::TextBuffer& buffer) {
    ShapePoint mouse = paper_.under_mouse();
    if (ImGui::IsItemClicked()) {
      const auto near = std::ranges::find_if(shape().points, [this](const ShapePoint& each) {
        const ImVec2 at = paper_.at(each.x, each.y);
        return each.kind != PenKind::kClose &&
               std::hypot(at.x - ImGui::GetMousePos().x, at.y - ImGui::GetMousePos().y) < em(0.6F);
      });
      dragged_ = near == shape().points.end();
      if (dragged_) {
        mouse.kind =
            ImGui::GetIO().KeyShift || point() == nullptr ? PenKind::kMove : PenKind::kLine;
        point_ = std::min(point_ + 1, shape().points.size());
        add_point(buffer, shape(), point_, mouse);
      } else {
        point_ = static_cast<std::size_t>(near - shape().points.begin());
        buffer.select({near->x_text.from, near->word_text.to});
      }
      app.selection.reveal_cursor = true;
    } else if (ImGui::IsItemActive() && ImGui::IsMouseDragging(0, 2) && movable() &&
               (mouse.x != point()->x || mouse.y != point()->y)) {
      move_point(buffer, *point(), mouse.x, mouse.y, std::exchange(dragged_, true));
    }
  }

  [[nodiscard]] bool movable() const {
    return point() != nullptr && point()->kind != PenKind::kClose;
  }

  void draw_cost() {
    if (!scales_) {
      scales_.emplace();
    }
    if (!cost_ && !shapes_.empty()) {
      cost_ = scales_->weigh(shape());
    }
    if (cost_ && cost_->error.empty()) {
      wrapped_text(fmt::format("{} cycles, or {} turned. {} bytes.", cost_->plain, cost_->turned,
                               cost_->bytes),
                   colour::kGood);
    } else if (cost_) {
      wrapped_text(cost_->error, colour::kError);
    }
    wrapped_text(
        "Drag a point, or use Tab and the arrows. Click to add one, with Shift for a gap. "
        "Delete removes it, Space lifts the pen, and C closes.",
        colour::kDim);
  }

  [[nodiscard]] bool takes_typing() const override { return true; }

  void type(Workbench& app, const SDL_Event& event) override {
    inspect::Document* document = app.workshop.current();
    if (event.type != SDL_KEYDOWN || document == nullptr || document->read_only()) {
      return;
    }
    read(app, *document);
    const SDL_Keycode key = event.key.keysym.sym;
    if (key == SDLK_ESCAPE) {
      app.show_pane("Screen");
      app.focus_pane("Source");
    } else if ((event.key.keysym.mod & (KMOD_CTRL | KMOD_GUI)) != 0) {
      static_cast<void>((key == SDLK_z && document->text.undo()) ||
                        (key == SDLK_y && document->text.redo()));
    } else if (point() != nullptr && shape().obstacle.empty()) {
      press(document->text, key);
    }
  }

  void press(inspect::TextBuffer& buffer, SDL_Keycode key) {
    const int dx = (key == SDLK_RIGHT ? 1 : 0) - (key == SDLK_LEFT ? 1 : 0);
    const int dy = (key == SDLK_UP ? 1 : 0) - (key == SDLK_DOWN ? 1 : 0);
    const std::vector<ShapePoint>& points = shape().points;
    if (key == SDLK_TAB) {
      point_ = (point_ + 1) % points.size();
      point_ = movable() ? point_ : (point_ + 1) % points.size();
    } else if (key == SDLK_DELETE || key == SDLK_BACKSPACE) {
      remove_point(buffer, *point());
      point_ -= point_ > 0 ? 1 : 0;
    } else if (key == SDLK_c) {
      const auto end =
          std::find_if(points.begin() + static_cast<std::ptrdiff_t>(point_) + 1, points.end(),
                       [](const ShapePoint& each) { return each.kind != PenKind::kLine; });
      end != points.end() && end->kind == PenKind::kClose
          ? remove_point(buffer, *end)
          : add_point(buffer, shape(), static_cast<std::size_t>(end - points.begin()),
                      {PenKind::kClose});
    } else if (key == SDLK_SPACE && movable()) {
      toggle_pen(buffer, *point());
    } else if ((dx != 0 || dy != 0) && movable()) {
      move_point(buffer, *point(), point()->x + dx, point()->y + dy, false);
    }
  }

  std::vector<ShapeText> shapes_;
  std::uint64_t revision_ = 0;
  std::size_t shape_ = 0;
  std::size_t point_ = 0;
  std::string wanted_;  // A shape that has just been added.
  ShapePaper paper_;
  bool dragged_ = false;  // This press of the button has changed the text.
  std::optional<inspect::ShapeScales> scales_;
  std::optional<inspect::ShapeCost> cost_;
};

}  // namespace

std::unique_ptr<Pane> make_shapes_pane() { return std::make_unique<ShapesPane>(); }

}  // namespace forthrex::desktop
