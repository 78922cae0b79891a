// Line editing, history and completion at a terminal: by libedit, or on Windows by hand.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace forthrex::cli {

using WordNames = std::function<std::vector<std::string>()>;

class LineEditor {
 public:
  // The history is kept in this file, or nowhere if the path is empty.
  explicit LineEditor(std::string history_path);
  LineEditor(const LineEditor&) = delete;
  LineEditor& operator=(const LineEditor&) = delete;
  ~LineEditor();

  // As read_input, for one line with its line end. `shown` is the text already on that line.
  // Tab completes from `names`, if it is given.
  std::optional<std::string> read_line(const std::string& shown, const WordNames& names);

  void remember(const std::string& line);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace forthrex::cli
