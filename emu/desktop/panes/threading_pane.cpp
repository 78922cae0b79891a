// Steps through one word, forwards and backwards, in any of the four threading models.
#include <SDL_events.h>
#include <fmt/core.h>

#include <algorithm>

#include "emu/desktop/panes/threading_drawing.hpp"
#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {
namespace {

constexpr float kSlideSeconds = 0.3F;
constexpr float kSecondsPerStep = 1.5F;

class ThreadingPane : public Pane {
  void draw(Workbench& app) override {
    if (const auto request = app.selection.study.take()) {
      phrase_ = request->phrase;
      comparing_ = request->compare;
      study(app);
    }
    if (const int steps = std::exchange(app.selection.study_steps, 0); steps != 0 && !comparing_) {
      go_to(step_ + steps);
    }
    draw_choices(app);
    if (!study_) {
      placeholder(!error_.empty()
                      ? "Nothing to show: " + error_ + "."
                      : "Define a word at the terminal. Then enter it above, after its arguments, "
                        "to watch it run a step at a time.");
    } else if (!comparing_) {
      draw_walk(study_->of(model_));
    } else if (const auto model = draw_comparison(*study_)) {
      choose(*model);
    }
  }

  [[nodiscard]] bool takes_typing() const override { return true; }

  void type(Workbench& app, const SDL_Event& event) override {
    if (event.type == SDL_TEXTINPUT &&
        (!study_ ||
         std::string_view(" 12345").find(event.text.text[0]) == std::string_view::npos)) {
      app.layout.pass_typing("Terminal", app, event);
    }
    if (event.type != SDL_KEYDOWN || !study_) {
      return;
    }
    const SDL_Keycode key = event.key.keysym.sym;
    if (key == SDLK_RIGHT || key == SDLK_DOWN || key == SDLK_PAGEDOWN) {
      go_to(step_ + 1);
    } else if (key == SDLK_LEFT || key == SDLK_UP || key == SDLK_PAGEUP) {
      go_to(step_ - 1);
    } else if (key == SDLK_HOME || key == SDLK_END) {
      go_to(key == SDLK_HOME ? 0 : last_step());
    } else if (key == SDLK_SPACE) {
      toggle_playing();
    } else if (key >= SDLK_1 && key <= SDLK_4) {
      choose(static_cast<learn::Model>(key - SDLK_1));
    } else if (key == SDLK_5) {
      comparing_ = true;
    }
  }

  void study(const Workbench& app) {
    study_.reset();
    error_.clear();
    step_ = from_ = 0;
    playing_ = false;
    if (phrase_.empty()) {
      return;
    }
    try {
      const inspect::Rig& rig = app.debugger().rig();
      study_ = learn::study_word(rig.machine, rig.session, phrase_,
                                 app.emulation().terminal.lines_taken());
      model_ = study_->model;
    } catch (const std::runtime_error& error) {
      error_ = error.what();
    }
  }

  [[nodiscard]] int last_step() const {
    return study_ ? static_cast<int>(study_->of(model_).steps.size()) - 1 : 0;
  }

  void choose(learn::Model model) {
    if (study_ && !study_->of(model).steps.empty()) {
      model_ = model;
      step_ = from_ = 0;
      comparing_ = playing_ = false;
    }
  }

  void go_to(int step) {
    step = std::clamp(step, 0, last_step());
    if (step != step_) {
      from_ = std::exchange(step_, step);
      seconds_ = 0;
    }
    playing_ = false;
  }

  void toggle_playing() {
    const bool start = !playing_;
    if (start) {
      go_to(step_ == last_step() ? 0 : step_ + 1);
    }
    playing_ = start;
  }

  void draw_choices(const Workbench& app) {
    {
      const UseFont font(Font::Code);
      if (text_field("##phrase", "3 square", phrase_,
                     std::max(ImGui::GetContentRegionAvail().x - em(29), em(9)))) {
        study(app);
      }
    }
    tooltip("A word, after its arguments. Enter runs it on a copy of the machine.");
    ImGui::BeginDisabled(!study_);
    for (std::size_t index = 0; index < learn::kModelTitles.size(); ++index) {
      const auto model = static_cast<learn::Model>(index);
      same_line_if_fits(em(5));
      ImGui::BeginDisabled(study_ && study_->of(model).steps.empty());
      if (toggle_button(learn::kModelTitles.at(index), study_ && !comparing_ && model == model_)) {
        choose(model);
      }
      ImGui::EndDisabled();
      tooltip(study_ ? study_->of(model).remark : "");
    }
    same_line_if_fits(em(5));
    if (toggle_button("Compare", study_ && comparing_)) {
      comparing_ = true;
    }
    ImGui::EndDisabled();
  }

  void draw_transport(const learn::Walk& walk) {
    if (ImGui::ArrowButton("back", ImGuiDir_Left)) {
      go_to(step_ - 1);
    }
    tooltip("Back a step (Left)");
    ImGui::SameLine();
    if (ImGui::ArrowButton("on", ImGuiDir_Right)) {
      go_to(step_ + 1);
    }
    tooltip("On a step (Right)");
    ImGui::SameLine();
    if (ImGui::Button(playing_ ? "Pause###play" : "Play###play", {em(3.8F), 0})) {
      toggle_playing();
    }
    ImGui::SameLine();
    ImGui::SetNextItemWidth(std::max(ImGui::GetContentRegionAvail().x - em(17), em(7)));
    int step = step_;
    if (ImGui::SliderInt("##step", &step, 0, last_step(),
                         fmt::format("Step %d of {}", last_step()).c_str(),
                         ImGuiSliderFlags_NoInput)) {
      go_to(step);
    }
    ImGui::SameLine();
    const learn::WalkStep& now = walk.steps.at(step_);
    text(fmt::format("{} bytes, cycle {}{} (+{})", walk.diagram().bytes, now.total_cycles,
                     walk.cycles ? fmt::format(" of {}", *walk.cycles) : "", now.cycles),
         colour::kDim);
    if (!walk.remark.empty()) {
      wrapped_text(walk.remark, colour::kChanged);
    }
  }

  void draw_walk(const learn::Walk& walk) {
    seconds_ += ImGui::GetIO().DeltaTime;
    if (playing_ && seconds_ > kSecondsPerStep) {
      go_to(step_ + 1);
      playing_ = step_ < last_step();
    }
    draw_transport(walk);
    draw_walk_step(walk.steps.at(from_), walk.steps.at(step_),
                   std::min(seconds_ / kSlideSeconds, 1.0F));
  }

  std::string phrase_;
  std::string error_;
  std::optional<learn::Study> study_;
  learn::Model model_ = learn::Model::Native;
  int step_ = 0;
  int from_ = 0;       // The step that was shown before.
  float seconds_ = 0;  // Since then.
  bool comparing_ = false;
  bool playing_ = false;
};

}  // namespace

std::unique_ptr<Pane> make_threading_pane() { return std::make_unique<ThreadingPane>(); }

}  // namespace forthrex::desktop
