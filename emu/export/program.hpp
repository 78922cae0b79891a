// What one pass of the Forth over a game leaves behind: its words, and its bytes in pieces.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "emu/session/source_table.hpp"

namespace forthrex {
class Machine;
}

namespace forthrex::exporting {

using Address = int;     // Or the end of a range of them.
using PieceIndex = int;  // Every pass over one game makes the same pieces in the same order.
using Bytes = std::vector<std::uint8_t>;

inline constexpr PieceIndex kNoPiece = -1;
inline constexpr std::uint8_t kJsr = 0xBD;
inline constexpr std::uint8_t kJmp = 0x7E;
inline constexpr int kCodeField = 5;  // A data word starts with a JSR and a cell.
inline constexpr int kRomSize = 0x8000;

struct Range {
  Address start = 0;
  Address end = 0;

  [[nodiscard]] int size() const { return end - start; }
  [[nodiscard]] bool holds(Address address) const { return address >= start && address < end; }
};

inline constexpr Range kConsoleRam{0xC800, 0xCC00};

[[nodiscard]] inline Address cell_at(std::span<const std::uint8_t> bytes, int offset) {
  return bytes[offset] << 8 | bytes[offset + 1];
}

inline void set_cell(std::span<std::uint8_t> bytes, int offset, int value) {
  bytes[offset] = static_cast<std::uint8_t>(value >> 8);
  bytes[offset + 1] = static_cast<std::uint8_t>(value);
}

inline void append_cell(Bytes& bytes, int value) {
  bytes.push_back(static_cast<std::uint8_t>(value >> 8));
  bytes.push_back(static_cast<std::uint8_t>(value));
}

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
  std::string name;
  PieceIndex code_piece = kNoPiece;
  PieceIndex data_piece = kNoPiece;
};

// The Forth as it is before any game: its words, and the constants among them.
struct System {
  std::vector<Word> words;  // The oldest first.
  std::map<std::string, Address, std::less<>> values;
  Range runtime;                                 // The code that a cartridge may have too.
  std::map<Address, const Word*> runtime_words;  // By their code.
  std::map<Address, const Word*> variables;      // By their data.

  // A constant, a variable's address, or a near word's code. Throws if there is no such name.
  [[nodiscard]] Address operator[](std::string_view name) const;
  [[nodiscard]] const Word* word_of_xt(Address xt) const;
  // The bytes of the run-time's variable that has this address.
  [[nodiscard]] Range variable_at(Address address) const;
};

// The first five are numbered as in the Forth.
enum class PieceKind : std::uint8_t {
  kCode,      // A definition.
  kWord,      // A data word: its code field, and whatever is laid down after it.
  kReserved,  // Room for a variable, a buffer or an object.
  kLoose,     // Data that follows code or reserved room.
  kTable,     // A package's constant data.
  kGiven,     // One of those below.
};

// The pieces that every game has.
inline constexpr PieceIndex kSystemVariables = 0;  // The run-time's.
inline constexpr PieceIndex kLowSettings = 1;      // The BIOS's variables, below those.
inline constexpr PieceIndex kHighSettings = 2;     // And above the stacks.
inline constexpr PieceIndex kHeap = 3;
inline constexpr PieceIndex kBank = 4;  // The second bank. Its addresses are no part of memory.
inline constexpr PieceIndex kFirstCompiled = 5;

// Names a package's piece, whatever other packages there are: the package's name token in ROM, and
// the piece's number within it.
using PieceKey = std::pair<Address, int>;

// Bytes that must stay together. The range is where this pass compiled them.
struct Piece : Range {
  PieceKind kind = PieceKind::kGiven;
  PieceKey key{};
  Bytes bytes;
  int peak = 0;            // The most bytes that it had before it gave some back.
  bool nameless = false;   // The newest header had no name when it began, as after :NONAME.
  int area = 0;            // Of the plan.
  bool overlaid = false;   // Later pieces were compiled on top of it, once its bytes were taken.
  bool own = false;        // It was made while the game's source loaded.
  Address last_token = 0;  // The newest header when it ended.

  bool allotted = false;
  bool authored = false;  // The game laid it down itself, and not through a package's word.
  bool declared_constant = false;
  bool declared_writable = false;
  bool in_both_banks = false;
  bool touched = false;  // A watched pass ran or read it after it had ended.

  std::string name;   // The word that it belongs to.
  std::string place;  // "file:line" of that word, or nothing.

  [[nodiscard]] bool is_code() const { return kind == PieceKind::kCode; }
  [[nodiscard]] bool has_code_field() const {
    return kind == PieceKind::kWord && bytes.size() >= kCodeField && bytes[0] == kJsr;
  }
  // What follows any code field.
  [[nodiscard]] std::span<const std::uint8_t> body() const {
    return std::span(bytes).subspan(has_code_field() ? kCodeField : 0);
  }
  // A package may have made it even, as it does an object, with a byte that depends on its address.
  [[nodiscard]] bool keeps_parity() const {
    return own && !authored && size() > 0 && (allotted || name.starts_with("(data "));
  }
  [[nodiscard]] bool has_data() const { return !is_code() && !body().empty(); }
};

// What the source had used when it wrote into a piece.
struct Uses {
  std::set<Address> tokens;     // The words that it had named.
  std::set<PieceIndex> pieces;  // Those that had been read or run.
  std::set<PieceIndex> taken;   // Those whose xt or HERE it had in hand.

  void add(const Uses& other);
};

struct Program {
  std::vector<Piece> pieces;
  std::vector<Word> words;  // The game's and its packages', the oldest first.
  // The xts that the game has taken, and whether it took any of them outside a definition.
  std::map<Address, bool> xts;
  PieceIndex boot_record = kNoPiece;
  std::map<std::string, int, std::less<>> facts;
  std::optional<std::string> title;
  Bytes runtime;  // All of page 0, as the pass left it.
  host::SourceTable sources;
  std::shared_ptr<const Machine> machine;

  // Only a watched pass has these.
  std::map<PieceIndex, Uses> uses;
  std::map<Address, std::uint8_t> settings;  // What loading wrote to the BIOS's variables and VIA.

  [[nodiscard]] PieceIndex count() const { return static_cast<PieceIndex>(pieces.size()); }
  [[nodiscard]] PieceIndex piece_at(Address address) const;  // Among those that are not overlaid.
  [[nodiscard]] const Word* word(Address token) const;
  [[nodiscard]] std::optional<int> fact(std::string_view name) const;
  [[nodiscard]] std::string place_of(int source, int line) const;
};

// Finds each word's pieces, and gives each piece the name of its word.
void name_pieces(Program& program, const System& system);

// "a (300), b (20)": the largest of these pieces, with their bytes. It sorts them so.
[[nodiscard]] std::string list_largest(const Program& program, std::vector<PieceIndex>& chosen);

// Something to tell the author.
struct Remark {
  std::string place;  // "file:line", or nothing.
  std::string text;
};

// The game cannot be exported.
struct Refusal : Remark {};

}  // namespace forthrex::exporting
