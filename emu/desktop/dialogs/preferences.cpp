#include "emu/desktop/dialogs/preferences.hpp"

#include <fmt/core.h>

#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/dialogs/controls_page.hpp"
#include "emu/desktop/dialogs/modal.hpp"
#include "emu/desktop/model/folders.hpp"
#include "emu/desktop/widgets.hpp"

namespace forthrex::desktop {
namespace {

void setting_label(const char* words) {
  ImGui::AlignTextToFramePadding();
  text(words);
  ImGui::SameLine(em(9));
  ImGui::SetNextItemWidth(-1);
}

void slider(const char* name, float& value, Range range) {
  setting_label(name);
  float percent = value * 100;
  ImGui::PushID(name);
  if (ImGui::SliderFloat("##value", &percent, range.least * 100, range.most * 100, "%.0f%%",
                         ImGuiSliderFlags_AlwaysClamp)) {
    value = std::clamp(percent / 100, range.least, range.most);
  }
  ImGui::PopID();
}

void picture_page(App& app) {
  Settings& settings = app.settings;
  slider("Brightness", settings.brightness, kBrightnessRange);
  slider("Line width", settings.line_width, kLineWidthRange);
  slider("Glow", settings.glow, kEffectRange);
  slider("Persistence", settings.persistence, kEffectRange);
  slider("Overlay", settings.overlay_strength, kShareRange);
  setting_label("3D imager shows");
  if (int view = static_cast<int>(settings.imager_view);
      ImGui::Combo("##imager", &view,
                   "Both eyes\0The left eye\0The right eye\0Red and cyan, for glasses\0")) {
    settings.imager_view = static_cast<ImagerView>(view);
  }
  ImGui::Checkbox("Draw the cabinet", &settings.cabinet);
  ImGui::Checkbox("Let the beam drift, as on a worn console", &settings.drift);
  section("Sound");
  slider("Volume", settings.volume, kShareRange);
  if (!app.audio.available()) {
    text("There is no audio device.", colour::kDim);
    ImGui::SameLine();
    if (ImGui::SmallButton("Look again")) {
      app.audio.reopen_if_lost();
    }
  }
}

void library_page(App& app) {
  std::vector<std::string>& folders = app.settings.folders;
  section("Folders of games and overlays");
  for (std::size_t each = 0; each < folders.size(); ++each) {
    ImGui::PushID(static_cast<int>(each));
    const bool removed = ImGui::SmallButton("Remove");
    ImGui::PopID();
    ImGui::SameLine();
    wrapped_text(folders[each]);
    if (removed) {
      folders.erase(folders.begin() + static_cast<std::ptrdiff_t>(each));
      app.library.rescan();
    }
  }
  if (ImGui::Button("Add a folder…")) {
    ImGui::CloseCurrentPopup();
    app.ask_for_folder();
  }
  const GameScan* scan = app.library.games().progress();
  if (scan != nullptr && scan->problem_count > 0) {
    section(fmt::format("Passed over: {} of {} files", scan->problem_count, scan->files_seen));
    for (const std::string& problem : scan->problems) {
      wrapped_text(problem, colour::kDim);
    }
    if (scan->problem_count > scan->problems.size()) {
      text(fmt::format("and {} more", scan->problem_count - scan->problems.size()));
    }
  }
}

void system_page(App& app) {
  Settings& settings = app.settings;
  setting_label("Size of text");
  const auto describe = [](float scale) {
    return scale == 0 ? "Follow the display" : fmt::format("{:.0f}%", scale * 100);
  };
  if (ImGui::BeginCombo("##scale", describe(settings.ui_scale).c_str())) {
    for (const float scale : {0.0F, 0.85F, 1.0F, 1.25F, 1.5F, 2.0F, 3.0F}) {
      if (ImGui::Selectable(describe(scale).c_str(), scale == settings.ui_scale)) {
        settings.ui_scale = scale;
      }
    }
    ImGui::EndCombo();
  }
  section("BIOS");
  wrapped_text(app.bios.empty() ? "The built-in BIOS" : app.bios);
  if (ImGui::Button("Choose a file…")) {
    ImGui::CloseCurrentPopup();
    app.file_dialog.ask(
        {"Choose a BIOS", {".bin", ".rom", ".dat"}, "", "", [&app](const std::string& path) {
           app.choose_bios(path);
         }});
  }
  ImGui::SameLine();
  if (ImGui::Button("Use the built-in one")) {
    app.choose_bios("");
  }
  section("Settings are kept in");
  wrapped_text(app.settings_file.path());
  section("Saved states are kept in");
  wrapped_text(states_folder());
  section("Screenshots and clips go to");
  wrapped_text(screenshots_folder());
}

}  // namespace

void Preferences::draw(App& app) {
  if (std::exchange(opening_, false)) {
    ImGui::OpenPopup("Settings");
  }
  // It stands at the side away from the picture, which shows each change.
  float& dimming = ImGui::GetStyle().Colors[ImGuiCol_ModalWindowDimBg].w;
  const ImVec2 size{page_ == Page::Picture ? 25.0F : 37.0F, page_ == Page::Picture ? 22.0F : 34.5F};
  if (!begin_modal("Settings", size, app.layout.workspace == Workspace::Learn ? 0 : 1)) {
    app.input.listening.reset();
    width_ = 0;
    dimming = usual_dimming_.value_or(dimming);
    usual_dimming_.reset();
    return;
  }
  usual_dimming_ = usual_dimming_.value_or(dimming);
  dimming = 0;
  width_ = ImGui::GetWindowWidth() + em(0.5F);
  int page = 0;
  for (const char* title : {"Picture and sound", "Controls", "Library", "System"}) {
    if (toggle_button(title, page_ == static_cast<Page>(page))) {
      page_ = static_cast<Page>(page);
    }
    ImGui::SameLine();
    ++page;
  }
  ImGui::NewLine();
  ImGui::Separator();
  switch (page_) {
    case Page::Picture: picture_page(app); break;
    case Page::Controls: draw_controls_page(app.input, app.settings); break;
    case Page::Library: library_page(app); break;
    case Page::System: system_page(app); break;
  }
  ImGui::EndPopup();
}

}  // namespace forthrex::desktop
