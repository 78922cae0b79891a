// A game's saved states, each with its picture.
#pragma once

#include <array>
#include <memory>
#include <string>

#include "emu/desktop/menu_keys.hpp"
#include "emu/desktop/model/file_stamp.hpp"
#include "emu/desktop/picture.hpp"

namespace forthrex::desktop {

struct App;

class SlotsDialog {
 public:
  static constexpr int kSlots = 9;

  void open() { opening_ = true; }
  [[nodiscard]] bool is_open() const { return is_open_; }
  // Shows the chosen slot in a corner for a moment.
  void glimpse();
  void press(App& app, MenuKey key);
  void draw(App& app);

 private:
  struct Slot {
    std::string path;
    FileStamp stamp;
    std::unique_ptr<Picture> picture;  // Null if the slot is empty.
  };

  const Slot& look_at(const App& app, int number);
  void draw_slot(const App& app, ImDrawList& list, int number, ImVec2 from, float width);
  void draw_glimpse(App& app);

  std::array<Slot, kSlots> slots_;
  float glimpse_left_ = 0;  // Seconds.
  bool may_read_ = false;   // Only one state is read in a frame.
  bool opening_ = false;
  bool closing_ = false;
  bool is_open_ = false;
};

}  // namespace forthrex::desktop
