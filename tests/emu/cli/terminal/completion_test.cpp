#include "emu/cli/terminal/completion.hpp"

#include <doctest/doctest.h>

namespace forthrex::test {

TEST_CASE("Tab completes as far as the names agree, in the letter case that was typed") {
  const std::vector<std::string> names{"DEFER", "defer@", "Dup", "dup", "2dup"};
  CHECK(cli::complete_word("1 du", names).insert == "p ");
  CHECK(cli::complete_word("DE", names).insert == "FER");
  CHECK(cli::complete_word("defer", names).matches == std::vector<std::string>{"defer", "defer@"});
  CHECK(cli::complete_word("x", names).matches.empty());
  CHECK(cli::complete_word("dup ", names).matches.empty());
}

}  // namespace forthrex::test
