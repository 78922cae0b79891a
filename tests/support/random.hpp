// A seeded generator for property tests that gives the same numbers with every standard library.
#pragma once

#include <cstdint>

namespace forthrex::test {

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  // 0 to bound - 1.
  unsigned below(unsigned bound) {
    std::uint64_t bits = state_ += 0x9E3779B97F4A7C15;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return static_cast<unsigned>((bits ^ bits >> 31) % bound);
  }
  bool one_in(unsigned n) { return below(n) == 0; }
  std::uint8_t byte() { return static_cast<std::uint8_t>(below(256)); }

 private:
  std::uint64_t state_;
};

}  // namespace forthrex::test
