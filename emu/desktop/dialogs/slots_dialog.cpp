#include "emu/desktop/dialogs/slots_dialog.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/dialogs/modal.hpp"
#include "emu/desktop/model/snapshot.hpp"
#include "emu/desktop/widgets.hpp"

namespace forthrex::desktop {
namespace {

constexpr int kSlotsInRow = 5;
constexpr float kGlimpseSeconds = 2.5F;

}  // namespace

void SlotsDialog::glimpse() { glimpse_left_ = is_open_ ? 0 : kGlimpseSeconds; }

void SlotsDialog::press(App& app, MenuKey key) {
  const auto move = [&](int by) { app.slot = std::clamp(app.slot + by, 1, kSlots); };
  switch (key) {
    case MenuKey::Left: move(-1); break;
    case MenuKey::Right: move(1); break;
    case MenuKey::Up: move(app.slot > kSlotsInRow ? -kSlotsInRow : 0); break;
    case MenuKey::Down: move(app.slot <= kSlotsInRow ? kSlotsInRow : 0); break;
    case MenuKey::Accept: closing_ = app.load_state(); break;
    case MenuKey::Other: app.save_state(); break;
    case MenuKey::Back: closing_ = true; break;
    default: break;
  }
}

const SlotsDialog::Slot& SlotsDialog::look_at(const App& app, int number) {
  Slot& slot = slots_.at(number - 1);
  const Game& game = app.emulation().game();
  const std::string path = game.state_path(number);
  const FileStamp stamp = stamp_of(path);
  if (slot.path == path && slot.stamp == stamp) {
    return slot;
  }
  slot = {};
  if (stamp != FileStamp{} && std::exchange(may_read_, false)) {
    Image image;
    try {
      image = snapshot_of_state(game, path, app.tube.overlay());
    } catch (const host::Error&) {
      // Loading the slot says what is wrong with it.
    }
    slot = {path, stamp, std::make_unique<Picture>(image)};
  }
  return slot;
}

void SlotsDialog::draw_slot(const App& app, ImDrawList& list, int number, ImVec2 from,
                            float width) {
  const Slot& slot = look_at(app, number);
  const bool chosen = number == app.slot;
  const ImVec2 to{from.x + width, from.y + width / kScreenShape};
  Picture::draw(list, slot.picture.get(), from, width);
  if (chosen) {
    list.AddRect({from.x - 2, from.y - 2}, {to.x + 2, to.y + 2}, colour::kAccent, width / 22, 0, 2);
  }
  const std::string state = !slot.picture           ? "empty"
                            : slot.picture->empty() ? "unreadable"
                                                    : describe_age(slot.stamp);
  list.AddText({from.x, to.y + em(0.3F)}, chosen ? colour::kAccent : colour::kText,
               std::to_string(number).c_str());
  list.AddText({from.x + em(1), to.y + em(0.3F)}, colour::kDim, state.c_str());
}

void SlotsDialog::draw_glimpse(App& app) {
  glimpse_left_ -= ImGui::GetIO().DeltaTime;
  const float width = em(9);
  const ImVec2 from{ImGui::GetIO().DisplaySize.x - width - em(1.5F), em(3)};
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  list.AddRectFilled({from.x - em(0.6F), from.y - em(0.6F)},
                     {from.x + width + em(0.6F), from.y + width / kScreenShape + em(1.8F)},
                     colour::kRaised, em(0.5F));
  draw_slot(app, list, app.slot, from, width);
}

void SlotsDialog::draw(App& app) {
  constexpr const char* kTitle = "Saved states";
  may_read_ = true;
  if (std::exchange(opening_, false)) {
    ImGui::OpenPopup(kTitle);
    glimpse_left_ = 0;
  }
  if (glimpse_left_ > 0) {
    draw_glimpse(app);
  }
  is_open_ = begin_modal(kTitle, {50, 32.5F});
  if (!is_open_) {
    return;
  }
  const ImVec2 origin = ImGui::GetCursorScreenPos();
  const ImVec2 room = ImGui::GetContentRegionAvail();
  const ImVec2 step{room.x / kSlotsInRow, (room.y - em(2.2F)) / 2};
  const float width = std::min(step.x - em(0.8F), (step.y - em(2.2F)) * kScreenShape);
  for (int number = 1; number <= kSlots; ++number) {
    const int row = (number - 1) / kSlotsInRow;
    const ImVec2 from{origin.x + step.x * static_cast<float>((number - 1) % kSlotsInRow) + em(0.4F),
                      origin.y + step.y * static_cast<float>(row) + em(0.4F)};
    ImGui::SetCursorScreenPos(from);
    if (ImGui::InvisibleButton(std::to_string(number).c_str(), {width, width / kScreenShape})) {
      app.slot = number;
    }
    if (ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(0)) {
      press(app, MenuKey::Accept);
    }
    draw_slot(app, *ImGui::GetWindowDrawList(), number, from, width);
  }
  ImGui::SetCursorScreenPos({origin.x + em(0.4F), origin.y + room.y - ImGui::GetFrameHeight()});
  ImGui::BeginDisabled(!look_at(app, app.slot).picture);
  if (ImGui::Button("Load (Enter)")) {
    press(app, MenuKey::Accept);
  }
  ImGui::EndDisabled();
  ImGui::SameLine();
  if (ImGui::Button("Save here (Shift+Enter)")) {
    press(app, MenuKey::Other);
  }
  ImGui::SameLine();
  if (ImGui::Button("Close") || closing_) {
    closing_ = false;
    ImGui::CloseCurrentPopup();
  }
  ImGui::EndPopup();
}

}  // namespace forthrex::desktop
