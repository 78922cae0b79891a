// The 6522's registers.
#include "emu/desktop/panes/register_table.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {
namespace {

class ViaPane : public Pane {
  void draw(Workbench& app) override { register_table(inspect::view_via(app.machine()), 2.8F); }
};

}  // namespace

std::unique_ptr<Pane> make_via_pane() { return std::make_unique<ViaPane>(); }

}  // namespace forthrex::desktop
