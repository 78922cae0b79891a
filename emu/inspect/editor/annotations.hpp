// Puts the debugger's marks on a document, whose text may have been edited since it was compiled.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "emu/inspect/debugger.hpp"
#include "emu/inspect/editor/document.hpp"
#include "emu/inspect/editor/problem.hpp"

namespace forthrex::inspect {

struct Annotations {
  struct Stop {
    std::size_t line = 0;  // From 0.
    int id = 0;
    bool active = false;  // It is enabled, and the line has code.
  };
  struct Error {
    TextRange range;
    std::string message;
  };

  std::vector<Stop> breakpoints;
  std::vector<Error> errors;
  std::optional<TextRange> current;  // The token at which the machine has stopped.
  std::vector<TextRange> callers;
};

class Annotator {
 public:
  [[nodiscard]] Annotations annotate(const Document& document, const Debugger& debugger,
                                     const std::vector<Problem>& problems);
  // Its token, or its whole line if that has changed. Nothing if it is in another file.
  [[nodiscard]] std::optional<TextRange> range_of(const Document& document, const Site& site);
  // Sets a breakpoint on a line, counted from 0, or removes those that are there.
  void toggle_breakpoint(const Document& document, std::size_t line, Debugger& debugger);

 private:
  struct LineMap {
    host::SharedSource from;
    host::SharedSource to;
    std::vector<std::size_t> lines;
  };

  std::vector<LineMap> maps_;
  std::vector<Problem> problems_;
  host::SharedSource problem_text_;  // The document, as it was when they came.
};

}  // namespace forthrex::inspect
