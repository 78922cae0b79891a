// Location counters, and the places in the output that they stand for.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cpu6809/assembler/encoder.hpp"
#include "cpu6809/assembler/line_reader.hpp"

namespace forthrex::cpu6809::assembler {

inline constexpr Value kAddressSpace = 0x10000;

// Code before the first `section` is placed so that its lowest address starts the output.
// Faults throw LineError.
class Sections {
 public:
  struct Overlap {
    Position position;
    std::string message;
  };

  // A section without an offset in the output can only reserve addresses.
  void start(std::string_view name, Value origin, std::optional<Value> offset);
  void resume(std::string_view name);

  [[nodiscard]] Value address() const { return sections_[current_].address; }
  void set_address(Value address);
  void reserve(Value count);
  void emit(const Bytes& bytes, const Position& position);

  // Gaps are filled with $FF, as in an erased ROM.
  Bytes link(std::vector<Overlap>& overlaps) const;

 private:
  struct Section {
    std::string name;
    Value address = 0;
    std::optional<Value> displacement;  // The offset in the output, less the address.
  };
  struct Piece {
    Value offset;
    bool floating;  // In the unnamed section.
    Bytes bytes;
    Position position;
  };

  std::vector<Section> sections_{{"", 0, 0}};
  std::map<std::string, std::size_t, std::less<>> by_name_;
  std::size_t current_ = 0;
  std::vector<Piece> pieces_;
  Value emitted_ = 0;
};

}  // namespace forthrex::cpu6809::assembler
