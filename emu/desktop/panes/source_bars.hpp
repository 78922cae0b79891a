// The strips above and below the source pane's text.
#pragma once

#include <string>

#include "emu/inspect/editor/document.hpp"

namespace forthrex::desktop {

struct Workbench;

// A tab for each open document. It may change or close the current one.
void draw_document_tabs(Workbench& app);
// Asks what to do about a draft, a conflict or a lost file.
void draw_concern(Workbench& app, inspect::Document& document);
// For when no document is open.
void draw_no_document(Workbench& app);

// Finds and replaces text. ":12" goes to line 12.
class FindBar {
 public:
  void open(const inspect::TextBuffer& text, bool replacing);
  void close() { open_ = false; }
  [[nodiscard]] bool is_open() const { return open_; }
  [[nodiscard]] std::string_view sought() const { return open_ ? sought_ : std::string_view(); }
  // True if it has moved the cursor.
  bool draw(inspect::Document& document);

 private:
  bool find(inspect::TextBuffer& text, bool forwards);
  bool draw_replacing(inspect::TextBuffer& text);

  std::string sought_;
  std::string with_;
  std::string remark_;
  bool open_ = false;
  bool replacing_ = false;
  bool take_focus_ = false;
};

}  // namespace forthrex::desktop
