// What one pass of the Forth over a game leaves behind.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace forthrex::exporting {

// An address, or the end of a range of them.
using Address = int;

inline constexpr std::uint8_t kJsr = 0xBD;
inline constexpr std::uint8_t kJmp = 0x7E;
// A data word starts with a JSR and a cell.
inline constexpr int kCodeField = 5;

struct Range {
  Address start = 0;
  Address end = 0;

  [[nodiscard]] int size() const { return end - start; }
  [[nodiscard]] bool holds(Address address) const { return address >= start && address < end; }
};

// A Forth word's header.
struct Word {
  Address token = 0;
  Address code = 0;
  int page = 0;  // 0 if the code is always mapped.
  int size = 0;
  Address data = 0;
  int kind = 0;
  int source = 0;
  int line = 0;
  int package = 0;  // 0 for the game's words.
  Address compiler = 0;
  Address setter = 0;
  std::string name;
};

// The Forth as it is before any game: its words, and the constants among them.
struct System {
  std::vector<Word> words;  // The oldest first.
  std::map<std::string, Address, std::less<>> values;

  // A constant, a variable's address, or a near word's code. Throws if there is no such name.
  [[nodiscard]] Address operator[](std::string_view name) const;
};

// The first four are numbered as in the Forth.
enum class PieceKind : std::uint8_t {
  kCode,      // A definition or a table.
  kWord,      // A data word: its code field, and whatever is laid down after it.
  kReserved,  // Room for a variable, a buffer or an object.
  kLoose,     // Data that follows code or reserved room.
  kHeap,
};

// Names a package's piece, whatever other packages there are: the package's name token in ROM, and
// the piece's number within it.
using PieceKey = std::pair<Address, std::size_t>;

// Bytes that must stay together. Every pass over one game makes the same pieces in the same order.
struct Piece : Range {
  PieceKind kind = PieceKind::kLoose;
  PieceKey key{};
  bool allotted = false;
  bool used = false;  // Compiling a package ran, read or changed it. Only compile_packages tells.
  Address first_token = 0;  // The newest headers when it began and when it ended.
  Address last_token = 0;
  std::string name;   // The word that it belongs to.
  std::string place;  // "file:line" of that word, or nothing.
  bool own = false;   // It is the game's, not a package's.
};

struct Compilation {
  std::vector<std::uint8_t> memory;      // All 64 KiB.
  std::vector<std::uint8_t> paged_code;  // The spare pages, which have the packages' compilers.
  std::vector<Piece> pieces;
  std::vector<Word> words;  // The game's and its packages', the oldest first.
  // The xts that the game has taken of words that it cannot run, and whether it took any of them
  // outside a definition.
  std::map<Address, bool> far_xts;
  std::vector<std::string> files;  // The name of each source, from number 1.
  Address boot_record = 0;
  std::size_t heap = 0;  // The index of its piece.
  std::optional<std::string> title;
  std::optional<int> data_stack;
  std::optional<int> return_stack;

  [[nodiscard]] Address cell(Address address) const {
    return memory[address & 0xFFFF] << 8 | memory[(address + 1) & 0xFFFF];
  }
  [[nodiscard]] std::span<const std::uint8_t> bytes(const Range& range) const {
    return std::span(memory).subspan(range.start, range.size());
  }
  [[nodiscard]] std::optional<std::size_t> piece_at(Address address) const;
  [[nodiscard]] std::string name_at(Address address) const;  // A word, or else "$1234".
};

// Gives each piece the name of its word.
void name_pieces(Compilation& compilation, const System& system);

}  // namespace forthrex::exporting
