// The live closures, found by the mark with which each starts.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "emu/inspect/packages/memory_map.hpp"
#include "emu/inspect/packages/values.hpp"

namespace forthrex::inspect {

struct Closure {
  std::uint16_t address = 0;  // Also its xt.
  Region region = Region::Elsewhere;
  const Word* body = nullptr;
  const Word* plan = nullptr;
};

struct Captured {
  std::string name;
  std::string type;  // "cell", "xt", "char", "double" or "float".
  std::string value;
  std::uint16_t address = 0;
};

class Closures {
 public:
  Closures(const Machine& machine, const Program& program);

  [[nodiscard]] bool loaded() const { return package_.loaded(); }
  // The lowest address first.
  [[nodiscard]] const std::vector<Closure>& all() const { return all_; }
  [[nodiscard]] const Closure* at(std::uint16_t address) const;
  // The name of a word that holds it, or else its address.
  [[nodiscard]] std::string name_of(const Closure& closure) const;
  // The definition in which its body was written. Null if it was made outside any named one.
  [[nodiscard]] const Word* maker_of(const Closure& closure) const;
  [[nodiscard]] int size_of(const Closure& closure) const;
  // In the order of the source.
  [[nodiscard]] std::vector<Captured> captured_by(const Closure& closure) const;

 private:
  [[nodiscard]] Captured read_value(const Word& local, int values) const;

  Package package_;
  Holders holders_;
  std::vector<Closure> all_;
};

}  // namespace forthrex::inspect
