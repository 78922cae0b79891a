// A hexadecimal view and editor of the address space, with any of the cartridge's pages in it.
#include <SDL_events.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"
#include "emu/files/io/letter_case.hpp"

namespace forthrex::desktop {
namespace {

using inspect::Location;

constexpr int kAddresses = 0x10000;
constexpr std::uint16_t kConsoleRam = 0xC880;
constexpr float kPitch = 2.625F;  // From one byte to the next, in letters.
constexpr double kHighlightSeconds = 0.6;

class MemoryPane : public Pane {
  void draw(Workbench& app) override {
    if (const auto wanted = app.selection.memory.take()) {
      go_to(*wanted);
    }
    draw_header(app);
    const UseFont font(Font::Code);
    ImGui::BeginChild("bytes");
    letter_ = ImGui::CalcTextSize("0").x;
    const float letters = ImGui::GetContentRegionAvail().x / letter_;
    const int columns = letters >= 65 ? 16 : letters >= 35 ? 8 : 4;
    const float row_height = ImGui::GetTextLineHeightWithSpacing();
    const int row = cursor_.address / columns;
    if (std::exchange(scroll_, false) || columns != columns_) {
      ImGui::SetScrollY(static_cast<float>(row - 2) * row_height);
    }
    columns_ = columns;
    if (seen_.size() > kMostRemembered) {
      seen_.clear();
    }
    visible_rows(kAddresses / columns,
                 [&](std::size_t each) { draw_row(app, static_cast<int>(each) * columns); });
    ImGui::EndChild();
  }

  [[nodiscard]] bool takes_typing() const override { return true; }

  void type(Workbench& app, const SDL_Event& event) override {
    if (event.type == SDL_TEXTINPUT) {
      enter_digit(app, event.text.text[0]);
      return;
    }
    int move = 0;
    switch (event.key.keysym.sym) {
      case SDLK_LEFT: move = -1; break;
      case SDLK_RIGHT: move = 1; break;
      case SDLK_UP: move = -columns_; break;
      case SDLK_DOWN: move = columns_; break;
      default: return;
    }
    cursor_ = cursor_ + move;
    second_digit_ = false;
    follow_ = true;
  }

  void enter_digit(Workbench& app, char typed) {
    const std::size_t digit = std::string_view("0123456789abcdef").find(host::to_lower(typed));
    if (digit == std::string_view::npos) {
      return;
    }
    const unsigned old = inspect::byte_at(app.machine(), cursor_);
    const auto value =
        static_cast<std::uint8_t>(second_digit_ ? (old & 0xF0) | digit : digit << 4 | (old & 0x0F));
    if (!inspect::store_byte(app.emulation().edit(), cursor_, value)) {
      app.notices.tell(inspect::hex(cursor_.address) + " is not RAM");
      return;
    }
    cursor_ = cursor_ + (second_digit_ ? 1 : 0);
    second_digit_ = !second_digit_;
  }

  void go_to(Location location) {
    cursor_ = location;
    second_digit_ = false;
    scroll_ = true;
  }

  void draw_header(Workbench& app) {
    if (text_field("##go", "Go to a name or address", wanted_, em(12.5F))) {
      app.notices.attempt([&] { go_to(inspect::find_data(wanted_, app.scene())); });
    }
    ImGui::SameLine();
    const Location shown = inspect::is_mapped(app.machine(), cursor_)
                               ? inspect::locate(app.machine(), cursor_.address)
                               : cursor_;
    text(fmt::format(
             "{}{} = {}, cell {}  {}", inspect::hex(shown.address),
             shown.page == Location::kAnyPage ? "" : fmt::format(" page ${:02X}", shown.page),
             inspect::byte_at(app.machine(), shown),
             static_cast<std::int16_t>(inspect::cell_at(app.machine(), shown)),
             app.program().symbols().name_of(shown)),
         colour::kDim);
  }

  ImU32 tint_of(std::uint16_t address, std::uint8_t value) {
    Seen& seen = seen_.try_emplace(address, Seen{value, -kHighlightSeconds}).first->second;
    if (seen.value != value) {
      seen = {value, ImGui::GetTime()};
    }
    if (ImGui::GetTime() - seen.changed < kHighlightSeconds) {
      return colour::kChanged;
    }
    return value == 0 ? colour::kDim : colour::kText;
  }

  void draw_row(Workbench& app, int first) {
    // Only the cursor's window shows the cursor's page.
    const bool same_window = first / kForthPageSize == cursor_.address / kForthPageSize;
    const Location start{static_cast<std::uint16_t>(first),
                         same_window ? cursor_.page : Location::kAnyPage};
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const ImVec2 origin = ImGui::GetCursorScreenPos();
    const float height = ImGui::GetTextLineHeight();
    text(fmt::format("{:04X}", first), colour::kDim);
    std::string letters;
    for (int column = 0; column < columns_; ++column) {
      const Location here = start + column;
      const std::uint8_t value = inspect::byte_at(app.machine(), here);
      const ImVec2 from{
          std::round(origin.x + letter_ * (5.5F + kPitch * static_cast<float>(column))), origin.y};
      const ImVec2 to{from.x + 2.3F * letter_, from.y + height};
      if (ImGui::IsWindowHovered() && ImGui::IsMouseClicked(0) &&
          ImGui::IsMouseHoveringRect(from, to)) {
        cursor_ = here;
        second_digit_ = false;
      }
      if (here.address == cursor_.address) {
        list.AddRectFilled({from.x - 0.3F * letter_, from.y}, to,
                           colour::faded(colour::kAccent, 0.3F));
        if (std::exchange(follow_, false)) {
          ImGui::SetScrollHereY();
        }
      }
      list.AddText(from, tint_of(here.address, value), fmt::format("{:02X}", value).c_str());
      letters += value >= ' ' && value < 0x7F ? static_cast<char>(value) : '.';
    }
    list.AddText({origin.x + letter_ * (6 + kPitch * static_cast<float>(columns_)), origin.y},
                 colour::kDim, letters.c_str());
  }

  struct Seen {
    std::uint8_t value;
    double changed;
  };
  static constexpr std::size_t kMostRemembered = 4096;

  Location cursor_{kConsoleRam};
  std::unordered_map<std::uint16_t, Seen> seen_;
  std::string wanted_;
  float letter_ = 0;
  int columns_ = 0;
  bool second_digit_ = false;
  bool scroll_ = true;
  bool follow_ = false;
};

}  // namespace

std::unique_ptr<Pane> make_memory_pane() { return std::make_unique<MemoryPane>(); }

}  // namespace forthrex::desktop
