// What a developer has open beside a game: its texts, its watches and its last export.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "emu/export/export.hpp"
#include "emu/inspect/bookmarks.hpp"
#include "emu/inspect/editor/document.hpp"
#include "emu/inspect/editor/problem.hpp"

namespace forthrex::desktop {

class Emulation;

struct Export {
  std::string source;
  std::string cartridge;
  exporting::ExportedGame game;
};

// Its functions throw host::Error.
class Workshop {
 public:
  // Drafts and bookmarks are kept below this folder.
  explicit Workshop(std::string folder) : folder_(std::move(folder)) {}

  // --- Texts. Pointers to them last until they are closed.
  [[nodiscard]] const std::vector<std::unique_ptr<inspect::Document>>& documents() const {
    return documents_;
  }
  [[nodiscard]] inspect::Document* current() const { return current_; }
  // These make it the current one. A source that is no file, or too large to edit, can be read.
  inspect::Document& open(const std::string& path);
  inspect::Document& open(const host::Source& source);
  // Unsaved text stays as a draft.
  void close(inspect::Document& document);
  // Gives something to tell the user, or "".
  std::string save_all();
  [[nodiscard]] std::vector<std::string> files_with_drafts() const;

  // Call when a game has been opened or built again.
  void adopt(Emulation& emulation);
  // Call about twice a second, and before quitting.
  void tend(const Emulation& emulation);

  // The Forth source that is running, or that the running cartridge was made from; or "".
  [[nodiscard]] const std::string& game_source() const { return game_source_; }
  const Export& export_to(const std::string& cartridge);
  // Shows that the running cartridge was made from this source, by exporting that again.
  void match_source(Emulation& emulation, const std::string& source);

  std::vector<std::string> watches;
  std::string unopened;  // Why the game's source is not shown.

 private:
  [[nodiscard]] std::string drafts_folder() const { return folder_ + "/drafts"; }
  [[nodiscard]] std::string bookmarks_file() const;
  void learn_names(Emulation& emulation);
  void recall_bookmarks(Emulation& emulation, bool keep_last);

  std::string folder_;
  std::vector<std::unique_ptr<inspect::Document>> documents_;
  inspect::Document* current_ = nullptr;
  std::string game_path_;
  std::string game_source_;
  std::optional<inspect::Bookmarks> kept_;  // As their file has them. Nothing if it is unreadable.
  std::optional<Export> export_;
};

}  // namespace forthrex::desktop
