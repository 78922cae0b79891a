// Random programs must give the model's results however they are compiled.
#include <doctest/doctest.h>

#include <array>
#include <cstdlib>

#include "tests/forthrom/model/generator.hpp"
#include "tests/support/forth.hpp"
#include "tests/support/random.hpp"

namespace forthrex::test::model {
namespace {

std::uint64_t setting(const char* name, std::uint64_t usual) {
  const char* const text = std::getenv(name);
  return text != nullptr ? std::stoull(text) : usual;
}

TEST_CASE("random programs give the model's results in every threading model") {
  const std::array<std::string, 5> ways{"native inlining on", "native inlining off",
                                        "subroutine-threaded", "direct-threaded",
                                        "indirect-threaded"};
  Forth forth;
  REQUIRE(forth.run(std::string("needs threading ") + kPrelude) == "");
  const std::uint64_t first = setting("FORTHREX_RANDOM_SEED", 1);
  const std::uint64_t count = setting("FORTHREX_RANDOM_PROGRAMS", 60);
  for (std::uint64_t seed = first; seed < first + count; ++seed) {
    const Program program = random_program(seed);
    Random random(seed);
    // The last round mixes the ways.
    for (std::size_t round = 0; round <= ways.size(); ++round) {
      std::string source = "marker done\n";
      for (const std::string& definition : program.definitions) {
        source +=
            ways.at(round < ways.size() ? round : random.below(ways.size())) + " " + definition;
      }
      source += program.call + " done";
      INFO("seed ", seed, "\n", source);
      REQUIRE(forth.run(source) == program.result);
    }
  }
}

}  // namespace
}  // namespace forthrex::test::model
