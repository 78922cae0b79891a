// Random but valid calls to each routine, and how closely ours must follow the original.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "tests/emu/bios/bench.hpp"
#include "tests/support/random.hpp"

namespace forthrex::test {

enum class Timing : std::uint8_t {
  kExact,  // Each write to the VIA, and the return, on the same cycle.
  kClose,  // The same writes, and within a tenth of the total time.
  kQuick,  // The same writes, and no more than a tenth slower.
};

struct Family {
  std::vector<std::string_view> routines;
  Timing timing;
  // Adjusts a call whose registers and RAM are otherwise random.
  void (*prepare)(Call&, Random&) = nullptr;
  std::string_view spoiled{};  // The registers that need not agree, from "ABXYU".
};

const std::vector<Family>& families();
Call random_call(const Family& family, Random& random);

}  // namespace forthrex::test
