// The 6809's registers, which can be edited while the machine is paused.
#include <fmt/core.h>

#include <array>

#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {
namespace {

using cpu6809::Registers;

class RegistersPane : public Pane {
  void draw(Workbench& app) override {
    const Registers& now = app.machine().registers();
    before_ = app.debugger().paused() ? app.debugger().registers_before() : now;
    edited_ = now;
    const UseFont font(Font::Code);
    ImGui::BeginDisabled(!app.debugger().paused());
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, 1.0F);
    if (begin_table("registers", {{""}, {""}, {"", -1}})) {
      pointer(app, "PC", &Registers::pc);
      accumulators();
      pointer(app, "X", &Registers::x);
      pointer(app, "Y", &Registers::y);
      pointer(app, "U", &Registers::u);
      pointer(app, "S", &Registers::s);
      field("DP", &Registers::dp);
      ImGui::TableNextColumn();
      field("CC", &Registers::cc);
      flags();
      ImGui::EndTable();
    }
    ImGui::PopStyleVar();
    ImGui::EndDisabled();
    if (edited_ != now) {
      app.emulation().edit().set_registers(edited_);
    }
  }

  template <typename Value>
  void field(const char* name, Value Registers::*member) {
    cell(name, colour::kDim);
    ImGui::TableNextColumn();
    edit(name, member);
  }

  template <typename Value>
  void edit(const char* name, Value Registers::*member) {
    ImGui::PushID(name);
    const ImU32 tint = edited_.*member != before_.*member ? colour::kChanged : colour::kText;
    if (const auto value = hex_field("##value", edited_.*member, 2 * sizeof(Value), tint)) {
      edited_.*member = static_cast<Value>(*value);
    }
    ImGui::PopID();
  }

  void pointer(Workbench& app, const char* name, std::uint16_t Registers::*member) {
    field(name, member);
    // A small number is seldom an address.
    const bool named = member == &Registers::pc || edited_.*member >= kForthPageSize;
    cell(named ? app.program().symbols().name_of(inspect::locate(app.machine(), edited_.*member))
               : "",
         colour::kAccent);
  }

  void accumulators() {
    field("D", &Registers::a);
    ImGui::SameLine(0, 0);
    edit("B", &Registers::b);
    cell(
        fmt::format("{}  A {}  B {}", static_cast<std::int16_t>(edited_.d()), edited_.a, edited_.b),
        colour::kDim);
  }

  void flags() {
    constexpr std::array kMeanings{"Entire state stacked",
                                   "FIRQ masked",
                                   "Half carry",
                                   "IRQ masked",
                                   "Negative",
                                   "Zero",
                                   "Overflow",
                                   "Carry"};
    ImGui::TableNextColumn();
    for (unsigned bit = 0x80; const std::string_view meaning : kMeanings) {
      const bool changed = ((edited_.cc ^ before_.cc) & bit) != 0;
      const ImU32 tint = changed ? colour::kChanged : colour::kText;
      text(bit == cpu6809::kOverflow ? "V" : meaning.substr(0, 1),
           (edited_.cc & bit) != 0 ? tint : colour::faded(tint, 0.3F));
      tooltip(meaning);
      if (ImGui::IsItemClicked()) {
        edited_.cc = static_cast<std::uint8_t>(edited_.cc ^ bit);
      }
      ImGui::SameLine();
      bit >>= 1;
    }
  }

  Registers before_;
  Registers edited_;
};

}  // namespace

std::unique_ptr<Pane> make_registers_pane() { return std::make_unique<RegistersPane>(); }

}  // namespace forthrex::desktop
