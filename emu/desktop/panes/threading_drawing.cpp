#include "emu/desktop/panes/threading_drawing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "emu/desktop/panes/canvas.hpp"
#include "emu/learn/threading/narration.hpp"

namespace forthrex::desktop {
namespace {

using inspect::hex;
using learn::Move;
using learn::WalkStep;

constexpr ImU32 kIpTint = colour::kChanged;
constexpr ImU32 kWTint = colour::kGood;
constexpr ImU32 kActiveFill = colour::faded(colour::kAccent, 0.22F);
constexpr ImU32 kBoxEdge = colour::faded(colour::kDim, 0.55F);

constexpr float kPictureWidth = 44;
constexpr float kPictureHeight = 21;
constexpr float kCaptionHeight = 3.2F;
constexpr float kBoxPitch = 1.6F;
constexpr float kBoxHeight = 1.45F;
constexpr float kBoxInset = 0.4F;
constexpr float kHexWidth = 3.2F;
constexpr float kSmallPrint = 0.8F;

Area inset(Area area) {
  return {area.x + kBoxInset, area.y, area.width - 2 * kBoxInset, area.height};
}

void draw_memory_box(const Canvas& canvas, Area area, const learn::Box& box, bool active) {
  canvas.box(area,
             active     ? kActiveFill
             : box.cell ? colour::kRaised
                        : colour::kBackdrop,
             active ? colour::kAccent : kBoxEdge);
  Area words = inset(area);
  if (box.cell) {
    canvas.label(words, inspect::hex(*box.cell), colour::kText);
    words.x += kHexWidth + kBoxInset;
    words.width -= kHexWidth + kBoxInset;
  }
  canvas.label(words, box.label, box.cell ? colour::kAccent : colour::kText);
}

struct StackItem {
  std::string value;
  std::string meaning;

  bool operator==(const StackItem&) const = default;
};

std::vector<StackItem> data_items(const WalkStep& step) {
  std::vector<StackItem> items;
  for (const std::uint16_t cell : step.data.value_or(inspect::Cells{})) {
    items.push_back({learn::cells_text({&cell, 1}), ""});
  }
  return items;
}

std::vector<StackItem> return_items(const WalkStep& step) {
  std::vector<StackItem> items;
  items.reserve(step.returns.size());
  for (const learn::ReturnCell& cell : step.returns) {
    items.push_back({learn::return_cell_text(cell), cell.meaning});
  }
  return items;
}

class StepPicture {
 public:
  StepPicture(const WalkStep& from, const WalkStep& step, float progress)
      : from_(from), step_(step), progress_(1 - (1 - progress) * (1 - progress)) {}

  void draw() const {
    draw_caption();
    draw_definition();
    draw_caller();
    draw_pointer();
    draw_routine();
    draw_w();
    draw_stack({left_ + 32.6F, kTop, 4.2F, bottom_ - kTop}, "Data", data_items(from_),
               data_items(step_), kBoxPitch);
    draw_stack({left_ + 37.6F, kTop, 6.2F, bottom_ - kTop}, "Return", return_items(from_),
               return_items(step_), 2.35F);
    if (!step_.data) {
      canvas_.label({left_ + 32.6F, bottom_ - 3.2F, 4.2F, 1}, "?", colour::kDim, Align::Centre);
    }
  }

 private:
  static constexpr float kTop = kCaptionHeight + 0.3F;
  static constexpr float kFirstRow = kTop + 1.8F;

  void draw_caption() const {
    const Area badge{0.1F, 0.4F, step_.title.size() > 9 ? 10.0F : 7.0F, 2.2F};
    canvas_.box(badge, kActiveFill, colour::kAccent);
    canvas_.label(inset(badge), step_.title, colour::kText, Align::Centre,
                  step_.title.size() > 9 ? 1 : 1.2F);
    const float x = badge.right() + 0.8F;
    canvas_.paragraph({x, 0.3F, canvas_.width() - x, kCaptionHeight - 0.5F}, step_.sentence,
                      colour::kText, 1.15F);
  }

  // The rows that fit, around the one that matters.
  [[nodiscard]] std::size_t first_row(const WalkStep& step) const {
    const std::size_t count = step.diagram->boxes.size();
    const std::size_t row = step.diagram->row_of(step.ip.value_or(step.pc))
                                .value_or(step.diagram->row_of(step.at.value_or(0)).value_or(0));
    return std::min(row - std::min(row, rows_ / 2), count - std::min(count, rows_));
  }

  [[nodiscard]] std::optional<Area> area_of(const WalkStep& step,
                                            std::optional<std::uint16_t> address) const {
    if (!address) {
      return std::nullopt;
    }
    const auto row = step.diagram->row_of(*address);
    const std::size_t first = first_row(step);
    if (!row || *row < first || *row >= first + rows_) {
      return std::nullopt;
    }
    return Area{left_ + 8.3F, kFirstRow + static_cast<float>(*row - first) * kBoxPitch, 10.6F,
                kBoxHeight};
  }

  void draw_definition() const {
    const learn::Diagram& diagram = *step_.diagram;
    canvas_.label({left_ + 8.3F, kTop, 10.6F, kBoxHeight}, diagram.name, colour::kAccent,
                  Align::Centre, 1.2F);
    const std::size_t above = first_row(step_);
    for (std::size_t row = above; row < std::min(diagram.boxes.size(), above + rows_); ++row) {
      const learn::Box& box = diagram.boxes[row];
      if (const auto area = area_of(step_, box.address)) {
        draw_address(*area, box);
        draw_memory_box(canvas_, *area, box, box.address == step_.at);
        if (!step_.routine) {
          canvas_.label({area->right() + kBoxInset, area->y, 13, area->height}, box.source,
                        colour::kGood);
        }
      }
    }
    const std::size_t below = diagram.boxes.size() - std::min(diagram.boxes.size(), above + rows_);
    if (above + below > 0) {
      canvas_.label({left_ + 8.3F, kFirstRow + static_cast<float>(rows_) * kBoxPitch, 10.6F, 0.8F},
                    above == 0   ? fmt::format("{} more below", below)
                    : below == 0 ? fmt::format("{} more above", above)
                                 : fmt::format("{} above, {} below", above, below),
                    colour::kDim, Align::Centre, kSmallPrint);
    }
  }

  // Under the running word, if there is room: the cells of its caller around the place that the
  // return stack holds.
  void draw_caller() const {
    const auto row = step_.caller ? step_.caller->row_of(step_.resumes_at) : std::nullopt;
    const float top =
        kFirstRow + (static_cast<float>(step_.diagram->boxes.size()) + 0.3F) * kBoxPitch;
    const float fit = (bottom_ - top) / kBoxPitch - 1;
    if (!row || fit < 2) {
      return;
    }
    const std::vector<learn::Box>& boxes = step_.caller->boxes;
    const std::size_t count = std::min(boxes.size(), static_cast<std::size_t>(fit));
    const std::size_t first = std::min(*row - std::min(*row, count / 2), boxes.size() - count);
    Area area{left_ + 8.3F, top, 10.6F, kBoxHeight};
    canvas_.label(area, step_.caller->name + " waits", colour::kDim, Align::Centre);
    for (std::size_t index = first; index < first + count; ++index) {
      area.y += kBoxPitch;
      draw_address(area, boxes[index]);
      draw_memory_box(canvas_, area, boxes[index], false);
      canvas_.box(area, colour::faded(colour::kPanel, 0.45F), 0);
      if (index == *row) {
        canvas_.label({left_, area.y, 3.7F, area.height}, "saved", colour::kAccent, Align::Right);
        canvas_.arrow({left_ + 3.9F, area.middle()}, {0.1F, 0}, {left_ + 4.9F, area.middle()},
                      {0.1F, 0}, colour::kAccent);
      }
    }
  }

  void draw_address(Area area, const learn::Box& box) const {
    canvas_.label({area.x - kHexWidth - 0.1F, area.y, kHexWidth, area.height},
                  inspect::hex(box.address), colour::kDim);
  }

  void draw_register(Area area, std::string_view name, std::uint16_t value, ImU32 tint) const {
    canvas_.box(area, colour::faded(tint, 0.14F), tint);
    canvas_.label({area.x, area.y + 0.15F, area.width, 1}, name, tint, Align::Centre);
    canvas_.label({area.x, area.y + 1.15F, area.width, 1}, inspect::hex(value), tint,
                  Align::Centre);
  }

  // Where IP or PC points: at a row, or just past the list after its last cell has been fetched.
  [[nodiscard]] std::optional<float> pointed_at(const WalkStep& step) const {
    if (const auto area = area_of(step, step.ip.value_or(step.pc))) {
      return area->middle();
    }
    const auto last = area_of(step, step.at);
    return last && step.ip && step.ip == step.at.value_or(0) + inspect::kCellSize
               ? std::optional(last->middle() + kBoxPitch)
               : std::nullopt;
  }

  void draw_pointer() const {
    if (!step_.ip && step_.routine && step_.pc == step_.routine->address) {
      return;
    }
    const auto target = pointed_at(step_);
    const auto source = from_.diagram == step_.diagram ? pointed_at(from_) : std::nullopt;
    constexpr float kParked = kTop + 1.15F;
    const float y = std::min(
        std::lerp(source.value_or(kParked), target.value_or(kParked), progress_), bottom_ - 0.4F);
    const Area area{left_ + 0.1F, std::min(y - 1.15F, bottom_ - 2.3F), 3.7F, 2.3F};
    draw_register(area, step_.ip ? "IP" : "PC", step_.ip.value_or(step_.pc), kIpTint);
    if (target) {
      canvas_.arrow({area.right(), y}, {0.1F, 0}, {left_ + 4.9F, y}, {0.1F, 0}, kIpTint);
    } else {
      canvas_.label({left_, area.bottom() + 0.1F, 4.6F, 1},
                    step_.finished ? "caller"
                    : step_.ip     ? "way out"
                                   : "outside",
                    kIpTint, Align::Left, kSmallPrint);
    }
  }

  [[nodiscard]] Area routine_head() const {
    return {left_ + 21.4F, kFirstRow + 1.7F, 10.2F, kBoxHeight};
  }

  void draw_routine() const {
    if (!step_.routine) {
      return;
    }
    const learn::Routine& routine = *step_.routine;
    const Area head = routine_head();
    const bool fetched = step_.move == Move::Next || step_.move == Move::Instruction;
    const float opacity = fetched ? progress_ : 1;
    canvas_.label({head.x + 4.2F, head.y - 2.6F, head.width - 4.2F, 1.2F}, routine.name,
                  colour::kAccent, Align::Right, 1.2F);
    canvas_.label({head.x + 4.2F, head.y - 1.2F, head.width - 4.2F, 1},
                  "at " + inspect::hex(routine.address), colour::kDim, Align::Right, kSmallPrint);
    if (const auto cell = area_of(step_, step_.at);
        cell && step_.move != Move::Docol && step_.move != Move::Enter) {
      canvas_.arrow({cell->right(), cell->middle()}, {1.3F, 0}, {head.x, head.middle()}, {1.3F, 0},
                    colour::faded(colour::kAccent, opacity));
    }
    float y = head.y;
    if (routine.code_field) {
      draw_memory_box(canvas_, head, {routine.address, routine.code_field, "code field"}, false);
      y = head.bottom() + 1.2F;
      canvas_.arrow({head.x + 2, head.bottom()}, {0, 0.1F}, {head.x + 2, y}, {0, 0.1F},
                    colour::kAccent);
    }
    draw_code({head.x, y, head.width, bottom_ - y}, routine);
  }

  void draw_code(Area room, const learn::Routine& routine) const {
    const auto lines = static_cast<float>(routine.code.size() + routine.next.size());
    const float pitch = std::min(1.25F, (room.height - 0.5F) / std::max(lines, 1.0F));
    const bool ran =
        step_.move != Move::Next && step_.move != Move::Enter && step_.pc != routine.address;
    canvas_.box({room.x, room.y, room.width, lines * pitch + 0.5F},
                ran ? kActiveFill : colour::kBackdrop, ran ? colour::kAccent : kBoxEdge);
    Area line = inset({room.x, room.y + 0.25F, room.width, pitch});
    for (const std::string& code : routine.code) {
      canvas_.label(line, code, colour::kText, Align::Left, std::min(pitch, 1.0F));
      line.y += pitch;
    }
    if (!routine.next.empty()) {
      canvas_.label({line.x, line.y, line.width, 2 * pitch}, "NEXT", kIpTint, Align::Right);
    }
    for (const std::string& code : routine.next) {
      canvas_.label(line, code, kIpTint, Align::Left, std::min(pitch, 1.0F));
      line.y += pitch;
    }
  }

  // W; or PC, when a call has taken it to the routine.
  void draw_w() const {
    const Area head = routine_head();
    const Area area{head.x + 0.15F, kTop, 3.7F, 2.3F};
    const bool at_routine = step_.routine && step_.w.value_or(step_.pc) == step_.routine->address;
    if (!step_.w && !at_routine) {
      return;
    }
    const ImU32 tint = !step_.w ? kIpTint : at_routine ? kWTint : colour::kDim;
    draw_register(area, step_.w ? "W" : "PC", step_.w.value_or(step_.pc), tint);
    if (at_routine) {
      canvas_.arrow({head.x + 2, area.bottom()}, {0, 0.1F}, {head.x + 2, head.y}, {0, 0.1F}, tint);
    }
  }

  // It grows upwards. New cells drop into place.
  void draw_stack(Area room, std::string_view title, const std::vector<StackItem>& old,
                  const std::vector<StackItem>& items, float pitch) const {
    const float floor = room.bottom() - 1.5F;
    canvas_.line({room.x - 0.2F, floor}, {room.right() + 0.2F, floor}, colour::kDim);
    const auto fit = static_cast<std::size_t>((floor - room.y) / pitch);
    const std::size_t hidden = items.size() - std::min(items.size(), fit);
    canvas_.label({room.x - 0.3F, floor + 0.2F, room.width + 0.6F, 1.2F},
                  hidden > 0 ? fmt::format("{} +{}", title, hidden) : std::string(title),
                  colour::kDim, Align::Centre);
    const auto kept =
        static_cast<std::size_t>(std::ranges::mismatch(items, old).in1 - items.begin());
    for (std::size_t index = hidden; index < items.size(); ++index) {
      const bool fresh = index >= kept;
      const float y = floor - static_cast<float>(index - hidden + 1) * pitch;
      const Area area{room.x, y - (fresh ? 1 - progress_ : 0), room.width, pitch - 0.15F};
      const StackItem& item = items[index];
      canvas_.box(area, fresh ? kActiveFill : colour::kRaised, fresh ? colour::kAccent : kBoxEdge);
      const float split = item.meaning.empty() ? area.height : 1.35F;
      canvas_.label({area.x + 0.2F, area.y, area.width - 0.4F, split}, item.value, colour::kText,
                    Align::Centre);
      canvas_.label({area.x + 0.2F, area.y + 1.15F, area.width - 0.4F, 0.9F}, item.meaning,
                    colour::kAccent, Align::Centre, kSmallPrint);
    }
  }

  const WalkStep& from_;
  const WalkStep& step_;
  float progress_;
  Canvas canvas_{kPictureWidth, kPictureHeight};
  float left_ = (canvas_.width() - kPictureWidth) / 2;
  float bottom_ = std::min(canvas_.height(), 1.4F * kPictureHeight) - 0.1F;
  std::size_t rows_ =
      static_cast<std::size_t>(std::max((bottom_ - kFirstRow - 0.8F) / kBoxPitch, 1.0F));
};

void draw_cost(const Canvas& canvas, Area area, double share, const std::string& words,
               ImU32 tint) {
  canvas.box(area, colour::kBackdrop, 0);
  canvas.box({area.x, area.y, area.width * static_cast<float>(share), area.height},
             colour::faded(tint, 0.3F), 0);
  canvas.label(inset(area), words, tint);
}

void draw_model_listing(const Canvas& canvas, Area room, const learn::Walk& walk) {
  if (!walk.remark.empty()) {
    room.height -= walk.steps.empty() ? room.height : 3;
    canvas.paragraph({room.x, room.bottom(), room.width, walk.steps.empty() ? 8.0F : 3.0F},
                     walk.remark, colour::kDim);
  }
  if (walk.steps.empty()) {
    return;
  }
  const std::vector<learn::Box>& boxes = walk.diagram().boxes;
  const float pitch = std::clamp(
      room.height / static_cast<float>(std::max<std::size_t>(boxes.size(), 1)), 1.25F, kBoxPitch);
  const auto fit = static_cast<std::size_t>(std::max(room.height / pitch + 0.01F, 1.0F));
  for (std::size_t row = 0; row < std::min(boxes.size(), fit); ++row) {
    const Area area{room.x, room.y + static_cast<float>(row) * pitch, room.width, pitch - 0.12F};
    if (row + 1 == fit && boxes.size() > fit) {
      canvas.label(area, fmt::format("and {} more", boxes.size() - row), colour::kDim,
                   Align::Centre);
    } else {
      draw_memory_box(canvas, area, boxes[row], false);
    }
  }
}

}  // namespace

void draw_walk_step(const WalkStep& from, const WalkStep& step, float progress) {
  StepPicture(from, step, progress).draw();
}

std::optional<learn::Model> draw_comparison(const learn::Study& study) {
  const Canvas canvas(kPictureWidth, kPictureHeight);
  double most_bytes = 1;
  double most_cycles = 1;
  for (const learn::Walk& walk : study.walks) {
    most_bytes = std::max<double>(most_bytes, walk.steps.empty() ? 0 : walk.diagram().bytes);
    most_cycles = std::max(most_cycles, static_cast<double>(walk.cycles.value_or(0)));
  }
  const float pitch = canvas.width() / static_cast<float>(study.walks.size());
  std::optional<learn::Model> clicked;
  for (std::size_t model = 0; model < study.walks.size(); ++model) {
    const learn::Walk& walk = study.walks.at(model);
    const Area column{static_cast<float>(model) * pitch + 0.4F, 0, pitch - 0.8F, canvas.height()};
    const bool hot = !walk.steps.empty() && canvas.hovered(column);
    canvas.label({column.x, 0.2F, column.width, 1.6F}, learn::kModelTitles.at(model),
                 hot ? colour::kAccent : colour::kText, Align::Centre, 1.2F);
    if (!walk.steps.empty()) {
      draw_cost(canvas, {column.x, 2, column.width, kBoxHeight}, walk.diagram().bytes / most_bytes,
                fmt::format("{} bytes", walk.diagram().bytes), kWTint);
    }
    if (walk.cycles) {
      draw_cost(canvas, {column.x, 2 + kBoxPitch, column.width, kBoxHeight},
                static_cast<double>(*walk.cycles) / most_cycles,
                fmt::format("{} cycles", *walk.cycles), kIpTint);
    }
    draw_model_listing(canvas, {column.x, 5.7F, column.width, column.height - 5.7F}, walk);
    if (hot && ImGui::IsMouseClicked(0)) {
      clicked = static_cast<learn::Model>(model);
    }
  }
  return clicked;
}

}  // namespace forthrex::desktop
