#include "cpu6809/assembler/sections.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cpu6809/assembler/syntax.hpp"

namespace forthrex::cpu6809::assembler {
namespace {

constexpr Value kMaxOutputMiB = 4;
constexpr Value kMaxOutput = kMaxOutputMiB << 20;

[[noreturn]] void throw_too_large() {
  throw LineError(fmt::format("the output would be over {} MiB", kMaxOutputMiB));
}

}  // namespace

void Sections::start(std::string_view name, Value origin, std::optional<Value> offset) {
  if (!by_name_.emplace(name, sections_.size()).second) {
    throw LineError(fmt::format("section {} has already been started", name));
  }
  current_ = sections_.size();
  sections_.push_back({std::string(name), 0, 0});
  set_address(origin);
  if (offset && *offset < 0) throw LineError("the section's place in the output is negative");
  if (offset && *offset > kMaxOutput) throw_too_large();
  sections_.back().displacement = offset ? std::optional(*offset - origin) : std::nullopt;
}

void Sections::resume(std::string_view name) {
  const auto found = by_name_.find(name);
  if (found == by_name_.end()) {
    throw LineError(fmt::format("section {} has not been started, so it needs an origin", name));
  }
  current_ = found->second;
}

void Sections::switch_to(std::string_view name, Value origin) {
  const auto [entry, is_new] = by_name_.emplace(name, sections_.size());
  if (is_new) sections_.push_back({std::string(name), origin, 0, true});
  current_ = entry->second;
}

std::map<std::string, Value> Sections::ends() const {
  std::map<std::string, Value> ends;
  for (const Section& section : sections_) ends[section.name] = section.address;
  return ends;
}

void Sections::put(Value address) {
  if (address < 0 || address > kMaxOutput) throw_too_large();
  sections_[current_].displacement = address - this->address();
}

void Sections::set_address(Value address) {
  if (address < 0 || address >= kAddressSpace) {
    throw LineError(fmt::format("{} is not an address", address));
  }
  Section& section = sections_[current_];
  if (section.floating) {
    const Value place = section.address + section.displacement.value_or(0);
    section.displacement = rules_.is(kLwasm) && !pieces_.empty() ? place - address : 0;
  }
  section.address = address;
}

void Sections::reserve(Value count) {
  if (count < 0) throw LineError(fmt::format("the count {} is negative", count));
  if (count > kAddressSpace - address()) throw LineError("the address passes $FFFF");
  sections_[current_].address += count;
}

void Sections::emit(const Bytes& bytes, const Position& position) {
  const Section& section = sections_[current_];
  const Value start = section.address;
  const auto size = static_cast<Value>(bytes.size());
  if (size == 0) return;
  reserve(size);
  if (!section.displacement) {
    throw LineError(fmt::format("section {} has no place in the output; use rmb", section.name));
  }
  const Value offset = start + *section.displacement;
  if (offset < 0) throw LineError("this address lies before the start of the output");
  emitted_ += size;
  if (offset + size > kMaxOutput || emitted_ > kMaxOutput) throw_too_large();
  pieces_.push_back({offset, section.floating, bytes, position});
}

Bytes Sections::link(std::vector<Overlap>& overlaps) const {
  Value lowest = kMaxOutput;
  for (const Piece& piece : pieces_) {
    if (piece.floating) lowest = std::min(lowest, piece.offset);
  }
  Bytes output;
  std::vector<const Piece*> owners;
  for (const Piece& piece : pieces_) {
    const Value offset = piece.offset - (piece.floating ? lowest : 0);
    const std::size_t size = std::max(output.size(), std::size_t(offset) + piece.bytes.size());
    output.resize(size, rules_.gap_byte);
    owners.resize(size);
    const auto place = std::span(owners).subspan(offset, piece.bytes.size());
    const auto taken = std::ranges::find_if(place, [](const Piece* p) { return p != nullptr; });
    if (taken != place.end()) {
      const Position& other = (*taken)->position;
      overlaps.push_back(
          {piece.position,
           fmt::format("output at offset ${:04X} overlaps that of {}:{}",
                       offset + (taken - place.begin()), other.file->name, other.line)});
    }
    std::ranges::fill(place, &piece);
    std::ranges::copy(piece.bytes, output.begin() + offset);
  }
  return output;
}

}  // namespace forthrex::cpu6809::assembler
