#include "emu/export/load_watch.hpp"

#include <algorithm>

#include "emu/machine/machine.hpp"

namespace forthrex::exporting {
namespace {

constexpr Address kScaleLatch = 0xD004;  // Timer 1's. No BIOS variable has a copy of it.

}  // namespace

LoadWatch::LoadWatch(const System& system, const Machine& machine, Program& program, Range overlay)
    : machine_(machine),
      program_(program),
      overlay_{overlay.start, overlay.start},
      windows_(system["windows"]),
      find_name_(system["find-name"]),
      state_(static_cast<std::uint16_t>(system["state"])),
      sp0_(static_cast<std::uint16_t>(system["sp0"])) {
  for (Address at = 0; at < system["window-start"]; at += kForthPageSize) {
    pages_.push_back(machine.peek(static_cast<std::uint16_t>(windows_ + pages_.size())));
  }
  for (const Word& word : system.words) {
    if (word.package != system["base-package"]) continue;
    if (word.name == "here") here_token_ = word.token;
    if (word.name == ":noname") noname_token_ = word.token;
  }
  for (const PieceIndex index : {kLowSettings, kHighSettings, kHeap}) close_piece(index);
}

void LoadWatch::close_piece(PieceIndex index) {
  const Piece& piece = program_.pieces[index];
  if (!piece.overlaid) std::fill(owners_.begin() + piece.start, owners_.begin() + piece.end, index);
  if (in_game_ && piece.is_code() && piece.nameless && in_hand_.tokens.contains(noname_token_)) {
    in_hand_.taken.insert(index);
  }
  last_written_ = kNoPiece;
}

void LoadWatch::note_xt(Address xt) {
  const auto found = std::ranges::find(program_.pieces, xt, &Piece::start);
  const PieceIndex index = found != program_.pieces.end() && found->overlaid
                               ? static_cast<PieceIndex>(found - program_.pieces.begin())
                               : owner(xt);
  if (index != kNoPiece) in_hand_.taken.insert(index);
  last_written_ = kNoPiece;
}

// The compiler borrows windows for its own pages.
bool LoadWatch::is_mapped(Address address) const {
  const std::size_t window = static_cast<std::size_t>(address) / kForthPageSize;
  return window >= pages_.size() ||
         machine_.peek(static_cast<std::uint16_t>(windows_ + window)) == pages_[window];
}

PieceIndex LoadWatch::owner(Address address) const {
  if (owners_[address] != kNoPiece) return owners_[address];
  const Piece& piece = program_.pieces.back();
  return address >= piece.start && address < piece.end ? open() : kNoPiece;
}

bool LoadWatch::before_instruction(const cpu6809::Registers& registers, std::uint64_t /*cycle*/) {
  if (overlay_.holds(registers.pc) && is_mapped(registers.pc)) {
    misses.insert(registers.pc);
    ran_missing = true;
    return true;
  }
  if (!in_game_) return false;
  if (registers.s == search_frame_) {
    search_frame_ = -1;
    note_name(registers.d());
  } else if (registers.pc == find_name_ && search_frame_ < registers.s) {
    search_frame_ = registers.s + 2;
    const bool only_the_name = machine_.peek16(sp0_) - registers.u <= 4;
    if (only_the_name && machine_.peek16(state_) == 0 && !program_.pieces.back().is_code()) {
      in_hand_ = {};
      last_used_ = kNoPiece;
    }
  }
  return false;
}

void LoadWatch::note_here() {
  if (!program_.pieces.back().is_code()) in_hand_.taken.insert(open());
}

void LoadWatch::note_name(Address token) {
  if (token == 0) return;
  in_hand_.tokens.insert(token);
  if (token == here_token_) note_here();
  last_written_ = kNoPiece;
}

bool LoadWatch::on_access(Access access, std::uint16_t address, std::uint8_t value,
                          std::uint64_t /*cycle*/) {
  if (access == Access::Dummy) return false;
  if (overlay_.holds(address) && is_mapped(address)) misses.insert(address);
  if (const PieceIndex index = owners_[address]; index != kNoPiece) {
    Piece& piece = program_.pieces[index];
    piece.touched = piece.touched || is_mapped(address);
  }
  if (!in_game_) return false;
  if (access == Access::Write) {
    note_write(address, value);
  } else if (const PieceIndex index = owners_[address]; index != kNoPiece && index != last_used_) {
    if (is_mapped(address)) note_use(index, access == Access::Fetch);
  }
  return false;
}

void LoadWatch::note_write(Address address, std::uint8_t value) {
  const PieceIndex index = owner(address);
  if (index == kLowSettings || index == kHighSettings || address == kScaleLatch) {
    program_.settings[address] = value;
  }
  if (index == kNoPiece || index == last_written_ || !is_mapped(address)) return;
  program_.uses[index].add(in_hand_);
  last_written_ = index;
}

void LoadWatch::note_use(PieceIndex index, bool runs) {
  last_used_ = index;
  if (!in_hand_.pieces.insert(index).second) return;
  last_written_ = kNoPiece;
  const Piece& piece = program_.pieces[index];
  if (runs && piece.own && piece.is_code()) note_here();  // It may say HERE.
}

}  // namespace forthrex::exporting
