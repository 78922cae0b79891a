// Exports the game, and shows the report.
#pragma once

#include <string>
#include <vector>

namespace forthrex::desktop {

struct Workbench;

class ExportDialog {
 public:
  void start(const std::string& cartridge);
  void draw(Workbench& app);

 private:
  void run(Workbench& app);
  void draw_outcome(Workbench& app);

  std::string cartridge_;
  int frames_to_wait_ = 0;  // So that the user sees the dialog before the work holds up the app.
  std::string report_;
  std::vector<std::string> warnings_;
  std::string error_;
};

}  // namespace forthrex::desktop
