// Seeded random programs, each with the result that the model gives for it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace forthrex::test::model {

// What every program needs: its memory, a value, a pointer, and the words that show its result.
inline constexpr const char* kPrelude =
    "18 buffer: m  0 value v  variable p\n"
    ": show v u. 18 0 do m i + c@ . loop begin depth while u. repeat ;\n";

struct Program {
  std::vector<std::string> definitions;
  std::string call;    // runs the last of them, and shows the result
  std::string result;  // what that must print
};

Program random_program(std::uint64_t seed);

}  // namespace forthrex::test::model
