#include "emu/desktop/dialogs/export_dialog.hpp"

#include <SDL_scancode.h>

#include "emu/desktop/dialogs/modal.hpp"
#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {
namespace {

constexpr const char* kExportTitle = "Export";
constexpr int kFramesToAppear = 3;

}  // namespace

void ExportDialog::start(const std::string& cartridge) {
  *this = {};
  cartridge_ = cartridge;
  frames_to_wait_ = kFramesToAppear;
}

void ExportDialog::run(Workbench& app) {
  try {
    const Export& made = app.workshop.export_to(cartridge_);
    report_ = made.game.report;
    warnings_ = made.game.warnings;
  } catch (const std::exception& error) {
    error_ = error.what();
    app.emulation().terminal.problem = error_;
  }
}

void ExportDialog::draw_outcome(Workbench& app) {
  wrapped_text(error_.empty() ? "Wrote " + cartridge_ : "The game could not be exported.",
               error_.empty() ? colour::kGood : colour::kError);
  if (ImGui::BeginChild("report", {0, -ImGui::GetFrameHeightWithSpacing()})) {
    const UseFont font(Font::Code);
    for (const std::string& warning : warnings_) {
      wrapped_text(warning, colour::kChanged);
    }
    wrapped_text(error_.empty() ? report_ : error_);
  }
  ImGui::EndChild();
  bool done = false;
  if (error_.empty()) {
    if (ImGui::Button("Run the cartridge") || ImGui::IsKeyPressed(SDL_SCANCODE_RETURN, false)) {
      app.open(cartridge_);
      done = true;
    }
    tooltip("Enter. Breakpoints and steps work in its source.");
    ImGui::SameLine();
  }
  if (ImGui::Button("Close") || done) {
    ImGui::CloseCurrentPopup();
  }
}

void ExportDialog::draw(Workbench& app) {
  if (frames_to_wait_ == kFramesToAppear) {
    ImGui::OpenPopup(kExportTitle);
  }
  const bool waiting = frames_to_wait_ > 0;
  if (waiting && --frames_to_wait_ == 0) {
    run(app);
  }
  if (begin_modal(kExportTitle, {52, 30})) {
    waiting ? placeholder("Compiling the game, and trying the cartridge…") : draw_outcome(app);
    ImGui::EndPopup();
  }
}

}  // namespace forthrex::desktop
