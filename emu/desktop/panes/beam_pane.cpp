// The analog side: where the beam is, and how much of the frame it spends lit.
#include <fmt/core.h>

#include "emu/desktop/panes/register_table.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {
namespace {

class BeamPane : public Pane {
  void draw(Workbench& app) override {
    register_table(inspect::view_beam(app.machine()), 7);
    const vector_display::gl::Afterglow& afterglow = app.emulation().afterglow();
    const auto picture = afterglow.picture();
    std::size_t dots = 0;
    std::uint64_t lit = 0;
    for (const vector_display::Segment& segment : picture) {
      dots += segment.is_dot() ? 1 : 0;
      lit += segment.dwell;
    }
    section("Last picture");
    text(fmt::format("{} lines and {} dots", picture.size() - dots, dots));
    meter(static_cast<float>(lit) / static_cast<float>(afterglow.hold()),
          fmt::format("lit for {} cycles", lit));
  }
};

}  // namespace

std::unique_ptr<Pane> make_beam_pane() { return std::make_unique<BeamPane>(); }

}  // namespace forthrex::desktop
