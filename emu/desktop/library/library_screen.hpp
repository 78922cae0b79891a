// The library: the user's games as a grid of pictures, with a search and shelves.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emu/desktop/key_guide.hpp"
#include "emu/desktop/library/covers.hpp"
#include "emu/desktop/menu_keys.hpp"
#include "emu/desktop/model/file_stamp.hpp"

namespace forthrex::desktop {

struct App;

class LibraryScreen {
 public:
  explicit LibraryScreen(App& app);

  // --- In library_screen.cpp.
  // Looks at the folders again.
  void rescan();
  // Turns to a folder or an archive, which need not be one of the settings'.
  void show_source(const std::string& path);
  // Reads the folders a little further and, if it is in view, makes pictures.
  void work(bool in_view, double seconds);
  [[nodiscard]] const GameLibrary& games() const { return games_; }

  void press(MenuKey key);
  void type(std::string_view text);
  void erase(bool all);
  [[nodiscard]] std::vector<KeyHint> hints() const;
  // The game under the cursor, or null.
  [[nodiscard]] const GameEntry* chosen() const;

  // --- In library_drawing.cpp.
  void draw(ImVec2 room);

 private:
  // Where the chosen game was left.
  struct Resume {
    std::string path;
    FileStamp stamp;
    std::unique_ptr<Picture> picture;
  };

  [[nodiscard]] std::vector<Shelf> shelves() const;
  void turn_to(Shelf shelf);
  void search_again(bool keep_place);
  void move_to(std::ptrdiff_t index);
  void move_by_letter(int direction);
  void play(bool resume);
  void toggle_favourite();
  void look_for_resume();
  [[nodiscard]] bool chosen_is_running() const;

  void draw_search();
  void draw_shelves();
  void draw_grid(ImVec2 size);
  void draw_tile(std::size_t index, ImVec2 from, float width);
  void draw_details(ImVec2 size);

  App& app_;
  GameLibrary games_;
  Covers covers_;
  std::string visitor_;  // A folder or archive that is shown, and not kept.
  std::string built_in_;
  std::vector<std::string> scanned_;  // The folders of the last scan.
  Shelf shelf_;
  std::string search_;
  bool search_is_old_ = false;  // A game has been played since it was typed.
  std::vector<SharedEntry> found_;
  std::uint64_t found_revision_ = 0;
  double found_at_ = 0;
  std::size_t cursor_ = 0;
  bool cursor_placed_ = false;  // By the user, so it stays on its game as others are found.
  double moved_at_ = 0;
  Resume resume_;
  // From a click. It may drop pictures that this frame has drawn, so it waits for the next.
  std::optional<MenuKey> asked_;
  bool scroll_to_cursor_ = false;
  std::ptrdiff_t columns_ = 1;
  std::ptrdiff_t rows_in_view_ = 1;
};

}  // namespace forthrex::desktop
