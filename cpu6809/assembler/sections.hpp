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
// In lwasm, `org` changes addresses alone, and the bytes follow each other in the output.
// Faults throw LineError.
class Sections {
 public:
  struct Overlap {
    Position position;
    std::string message;
  };

  explicit Sections(const Rules& rules) : rules_(rules) {}

  // A section without an offset in the output can only reserve addresses.
  void start(std::string_view name, Value origin, std::optional<Value> offset);
  void resume(std::string_view name);
  // The other dialects' sections are placed by their addresses, as the unnamed one is. A new one
  // starts at `origin`.
  void switch_to(std::string_view name, Value origin);
  [[nodiscard]] const std::string& name() const { return sections_[current_].name; }
  [[nodiscard]] std::map<std::string, Value> ends() const;

  [[nodiscard]] Value address() const { return sections_[current_].address; }
  void set_address(Value address);
  // Places what follows as if it were at this address, without changing the location counter.
  void put(Value address);
  void reserve(Value count);
  void emit(const Bytes& bytes, const Position& position);

  Bytes link(std::vector<Overlap>& overlaps) const;

 private:
  struct Section {
    std::string name;
    Value address = 0;
    std::optional<Value> displacement;  // The offset in the output, less the address.
    bool floating = false;
  };
  struct Piece {
    Value offset;
    bool floating;  // Placed by its address.
    Bytes bytes;
    Position position;
  };

  const Rules& rules_;
  std::vector<Section> sections_{{"", 0, 0, true}};
  std::map<std::string, std::size_t, std::less<>> by_name_{{"", 0}};
  std::size_t current_ = 0;
  std::vector<Piece> pieces_;
  Value emitted_ = 0;
};

}  // namespace forthrex::cpu6809::assembler
