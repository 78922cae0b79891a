#pragma once

namespace forthrex::desktop {

struct App;

// Builds Dear ImGui's frame: the menus, the toolbar, the workspace, the status bar and any dialog.
void draw_main_view(App& app);

}  // namespace forthrex::desktop
