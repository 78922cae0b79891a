// desktop-benchmark [CARTRIDGE | SOURCE.fs]: the app's own CPU time for each frame of a 60 Hz
// display, with every pane open, the profiler counting and a breakpoint set. It needs a display,
// and leaves out the OpenGL driver's time by never presenting a frame.
#include <SDL_main.h>
#include <fmt/core.h>

#include <algorithm>
#include <ctime>
#include <numeric>

#include "emu/desktop/main_loop.hpp"
#include "emu/desktop/main_view.hpp"

namespace forthrex::desktop {
namespace {

constexpr int kWarmUpTurns = 600;
constexpr int kTurns = 1200;

double cpu_milliseconds() { return 1000.0 * static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

// The workspace shows one tab in each place, so each pane gets a window of its own as well.
void build_frame_with_every_pane(App& app) {
  app.window.begin_frame(1);
  ImGui::NewFrame();
  app.commands = list_commands(app);
  draw_main_view(app);
  for (const PaneEntry& entry : app.layout.panes()) {
    ImGui::SetNextWindowSize({840, 620});
    ImGui::Begin(entry.title);
    entry.pane->draw(app);
    ImGui::End();
  }
  ImGui::Render();
}

void report(const char* part, std::vector<double> times) {
  std::ranges::sort(times);
  fmt::print("{:10} mean {:.2f} ms, 99th percentile {:.2f} ms\n", part,
             std::reduce(times.begin(), times.end()) / static_cast<double>(times.size()),
             times[times.size() * 99 / 100]);
}

void measure(Game game) {
  App app(SettingsFile(""), std::make_unique<Emulation>(std::move(game), ""), {1920, 1080});
  app.set_workspace(Workspace::Develop);
  app.debugger().breakpoints.add(inspect::Trigger::Execute, "Wait_Recal if frame < 0", app.scene());
  MainLoop loop(app);
  std::vector<double> emulation;
  std::vector<double> panes;
  std::vector<double> whole;
  for (int turn = 0; turn < kWarmUpTurns || app.emulation().loading(); ++turn) {
    loop.emulate(1.0 / 60);
  }
  build_frame_with_every_pane(app);
  for (int turn = 0; turn < kTurns; ++turn) {
    const double start = cpu_milliseconds();
    loop.take_events();
    loop.emulate(1.0 / 60);
    const double emulated = cpu_milliseconds();
    build_frame_with_every_pane(app);
    const double end = cpu_milliseconds();
    emulation.push_back(emulated - start);
    panes.push_back(end - emulated);
    whole.push_back(end - start);
  }
  fmt::print("{}: {} panes, {} segments a picture\n", app.emulation().game().title,
             app.layout.panes().size(), app.emulation().afterglow().picture().size());
  report("emulation", emulation);
  report("panes", panes);
  report("whole", whole);
}

}  // namespace
}  // namespace forthrex::desktop

int main(int argc, char** argv) {
  using namespace forthrex::desktop;
  try {
    measure(argc > 1 ? load_game(argv[1]) : forth_prompt());
    return 0;
  } catch (const std::exception& error) {
    fmt::print(stderr, "desktop-benchmark: {}\n", error.what());
    return 1;
  }
}
