#include "emu/desktop/model/workshop.hpp"

#include <algorithm>
#include <exception>
#include <utility>

#include "emu/desktop/model/emulation.hpp"
#include "emu/files/io/path_parts.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"
#include "emu/files/symbols/symbol_file.hpp"
#include "emu/inspect/editor/draft.hpp"
#include "emu/inspect/source/toolchains.hpp"

namespace forthrex::desktop {

using inspect::Document;

Document& Workshop::open(const std::string& path) {
  const std::string key = host::canonical_path(path);
  for (const auto& document : documents_) {
    if (document->path() == key || document->path() == path) {
      return *(current_ = document.get());
    }
  }
  documents_.push_back(std::make_unique<Document>(path, drafts_folder()));
  return *(current_ = documents_.back().get());
}

Document& Workshop::open(const host::Source& source) {
  const auto found = std::ranges::find(documents_, source.key, &Document::path);
  if (found != documents_.end()) {
    return *(current_ = found->get());
  }
  try {
    // The ROM's files are known by their paths in the project, which may be the working folder.
    if (host::canonical_path(source.key) == source.key) {
      return open(source.key);
    }
  } catch (const host::Error& error) {
    unopened = host::file_exists(source.key) ? error.what() : "";
  }
  documents_.push_back(std::make_unique<Document>(source));
  return *(current_ = documents_.back().get());
}

void Workshop::close(Document& document) {
  document.tend();
  const bool was_current = current_ == &document;
  std::erase_if(documents_, [&](const auto& each) { return each.get() == &document; });
  if (was_current) {
    current_ = documents_.empty() ? nullptr : documents_.front().get();
  }
}

std::string Workshop::save_all() {
  std::string news;
  for (const auto& document : documents_) {
    if (const std::string kept = document->unsaved() ? document->save() : ""; !kept.empty()) {
      news = "Another program had changed the file. Its text is kept in " + kept;
    }
  }
  return news;
}

std::vector<std::string> Workshop::files_with_drafts() const {
  return inspect::drafted_files(drafts_folder());
}

std::string Workshop::bookmarks_file() const {
  return inspect::companion_file(folder_ + "/bookmarks", game_path_, ".txt");
}

void Workshop::learn_names(Emulation& emulation) {
  const Game& game = emulation.game();
  game_source_ = game.source ? game.path : "";
  if (export_ && export_->game.image == game.cartridge.image) {
    const exporting::ExportedGame& exported = export_->game;
    game_source_ = export_->source;
    emulation.debugger.set_debug_info(
        inspect::symbols_of(host::parse_symbol_text(export_->cartridge, exported.symbols)),
        inspect::source_map_of(exported));
  }
}

void Workshop::recall_bookmarks(Emulation& emulation, bool keep_last) {
  inspect::Bookmarks bookmarks =
      keep_last ? kept_.value_or(inspect::Bookmarks{}) : inspect::Bookmarks{};
  watches.clear();
  kept_.reset();
  if (game_path_.empty()) {
    return;
  }
  if (const std::string file = bookmarks_file(); host::file_exists(file)) {
    bookmarks = inspect::parse_bookmarks(file, host::read_text(file, host::kMiB));
  }
  restore_breakpoints(bookmarks.breakpoints, emulation.debugger.breakpoints,
                      emulation.debugger.scene());
  watches = bookmarks.watches;
  kept_ = std::move(bookmarks);
}

void Workshop::adopt(Emulation& emulation) {
  const Game& game = emulation.game();
  const std::string last_source = game_source_;
  learn_names(emulation);
  if (std::exchange(game_path_, game.path) == game.path) {
    return;
  }
  const bool same_source = !game_source_.empty() && game_source_ == last_source;
  if (!same_source) {
    std::erase_if(documents_,
                  [&](const auto& each) { return !each->unsaved() && each->path() != game.path; });
    current_ = nullptr;
  }
  unopened.clear();
  const auto& files = emulation.debugger.program().source_map().files();
  try {
    if (!game_source_.empty() || inspect::language_of(game.path) == inspect::Language::kAssembly) {
      open(game_source_.empty() ? game.path : game_source_);
    } else if (!emulation.debugger.rig().has_forth() && !files.empty()) {
      open(*files.front());
    }
  } catch (const host::Error& error) {
    unopened = error.what();
  }
  if (current_ == nullptr && !documents_.empty()) {
    current_ = documents_.front().get();
  }
  recall_bookmarks(emulation, same_source);
}

void Workshop::tend(const Emulation& emulation) {
  for (const auto& document : documents_) {
    document->tend();
  }
  const inspect::Bookmarks now{bookmarks_of(emulation.debugger.breakpoints), watches};
  if (kept_ && std::exchange(*kept_, now) != now) {
    host::make_parent_folder(bookmarks_file());
    host::write_file(bookmarks_file(), format_bookmarks(now));
  }
}

const Export& Workshop::export_to(const std::string& cartridge) {
  exporting::ExportedGame game = exporting::export_game(host::read_source(game_source_));
  for (const std::string& source : game.sources) {
    host::refuse_to_replace(source, cartridge);
  }
  host::write_file(cartridge, game.image);
  return export_.emplace(Export{game_source_, cartridge, std::move(game)});
}

void Workshop::match_source(Emulation& emulation, const std::string& source) {
  exporting::ExportOptions options;
  options.trial_frames = 0;
  exporting::ExportedGame game = exporting::export_game(host::read_source(source), options);
  if (game.image != emulation.game().cartridge.image) {
    throw host::Error(source, "it no longer gives this cartridge. Open it, and export it again");
  }
  export_ = {host::canonical_path(source), emulation.game().path, std::move(game)};
  learn_names(emulation);
  open(source);
}

}  // namespace forthrex::desktop
