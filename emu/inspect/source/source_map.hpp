// Where each piece of a program's code came from: the compiler's record for Forth, live or
// exported, and the line table for assembly.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "emu/inspect/location.hpp"
#include "emu/session/record.hpp"
#include "emu/session/source_table.hpp"

namespace forthrex::inspect {

namespace record = host::record;

// A place in a text.
struct Site {
  host::SharedSource file;  // Null for the prompt.
  std::size_t line = 0;
  std::size_t column = 0;  // In bytes, from 1. It is 0 for a whole line.
  std::string word;        // The word whose text this is.
  record::NameToken inside = 0;

  // Whether the text is at hand.
  [[nodiscard]] bool readable() const { return file && line > 0 && line <= file->lines.size(); }
  [[nodiscard]] std::string token() const;
  [[nodiscard]] std::string brief() const;  // "game.fs:12"
  bool operator==(const Site&) const = default;
};

struct NamedCell {
  std::string name;
  record::Cell cell;
};

// Where the Forth's cells are as a token starts.
struct CellLayout {
  std::vector<record::Cell> stack;
  int rest_of_stack = 0;
  std::optional<std::uint16_t> return_depth;
  std::vector<NamedCell> locals;
};

// The code of one token, or of one line of assembly. A token that the compiler has folded away
// has none, so several spots can start at one address.
struct Spot {
  Location start;
  std::uint16_t end = 0;
  std::vector<Site> sites;  // The definition's own, then one for each inlined word of the user's.
  std::optional<CellLayout> cells;
  std::string compiles;      // The word or the number, even if its text is not at hand.
  bool stop = true;          // False if it only goes on with the token before it.
  bool starts_line = false;  // The token before it in its word is on another line.
  bool starts_word = false;  // It is the first of an inlined word.
  bool label = false;        // Branches can land here.
  bool threaded = false;     // It is a cell of a list, not machine code.

  [[nodiscard]] const Site& site() const { return sites.back(); }
  [[nodiscard]] record::NameToken definition() const { return sites.front().inside; }
};

struct CodeLine {
  host::SharedSource file;
  std::size_t line = 0;
  Location start;
  std::uint16_t size = 0;
};

struct RecordNames {
  std::function<std::string(record::NameToken)> name_of;
  std::function<bool(record::NameToken)> is_threaded;
};

class SourceMap {
 public:
  SourceMap() = default;
  SourceMap(std::span<const record::Definition> definitions, const RecordNames& names,
            const host::SourceTable& sources);
  explicit SourceMap(std::span<const CodeLine> lines);

  // U while the data stack is empty, for a Forth program that has no dictionary to ask.
  std::optional<std::uint16_t> stack_top;

  [[nodiscard]] std::span<const Spot> spots() const { return spots_; }  // In order of address.
  [[nodiscard]] bool has_start(std::uint16_t address) const {
    return !starts_.empty() && starts_[address];
  }
  [[nodiscard]] bool has_lists() const { return has_lists_; }
  [[nodiscard]] std::span<const Spot> starting_at(Location location) const;
  [[nodiscard]] const Spot* covering(Location location) const;

  [[nodiscard]] const std::vector<host::SharedSource>& files() const { return files_; }
  // By its key, its name, or the last part of that. Null if there is none.
  [[nodiscard]] host::SharedSource find_file(const std::string& name) const;
  // The first spot of this line. Null if the line has no code.
  [[nodiscard]] const Spot* first_of_line(const host::Source& file, std::size_t line) const;

 private:
  void index();

  std::vector<Spot> spots_;
  std::vector<bool> starts_;
  std::vector<host::SharedSource> files_;
  bool has_lists_ = false;
};

}  // namespace forthrex::inspect
