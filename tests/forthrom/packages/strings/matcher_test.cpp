// The Forth's matcher against std::regex, on seeded random patterns and texts.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <array>
#include <regex>
#include <string>
#include <string_view>

#include "tests/support/forth.hpp"
#include "tests/support/random.hpp"

namespace forthrex::test {
namespace {

// The set is what stands between brackets in ECMAScript's syntax.
struct Atom {
  std::string_view forth;
  std::string_view set;
};

constexpr auto kAtoms = std::to_array<Atom>({
    {"a", "a"},       {"a", "a"},     {"b", "b"},      {"b", "b"},      {"1", "1"},
    {" ", " "},       {"\\.", "."},   {"\\*", "*"},    {"\\~", "~"},    {"\\$", "$"},
    {"\\\\", "\\\\"}, {"\\t", "\\t"}, {"\\n", "\\n"},  {"\\r", "\\r"},  {"\\s", "\\s"},
    {"\\S", "!-~"},   {"\\d", "0-9"}, {".", "\\s!-~"}, {".", "\\s!-~"}, {"\\h", "0-9a-fA-F"},
});

struct Pattern {
  std::string forth;
  std::string ecma;  // its first group is the match
};

Pattern random_pattern(Random& random) {
  Pattern pattern{.forth = "", .ecma = "("};
  if (random.one_in(6)) {
    pattern = {.forth = "^", .ecma = "^("};
  } else if (random.one_in(6)) {
    pattern = {.forth = "!", .ecma = R"(^\s*(?!\s)()"};
  }
  for (unsigned atoms = random.below(5); atoms > 0; --atoms) {
    const Atom& atom = kAtoms[random.below(kAtoms.size())];
    const bool negated = random.one_in(4);
    const std::string_view quantifier = std::array{"", "", "*", "+", "?"}[random.below(5)];
    pattern.forth += fmt::format("{}{}{}", negated ? "~" : "", atom.forth, quantifier);
    pattern.ecma += fmt::format("[{}{}]{}", negated ? "^" : "", atom.set, quantifier);
  }
  const std::string_view end = random.one_in(5) ? "$" : "";
  pattern.forth += end;
  pattern.ecma += fmt::format("){}", end);
  return pattern;
}

std::string random_text(Random& random) {
  constexpr std::string_view kAlphabet = "aaaabbb119Fg  \t\n\r.*~$\\";
  std::string text(random.below(12), ' ');
  for (char& c : text) c = kAlphabet[random.below(kAlphabet.size())];
  return text;
}

std::string forth_string(std::string_view text) {
  std::string source = "s\\\" ";
  for (const char c : text) source += fmt::format("\\x{:02x}", static_cast<int>(c));
  return source + "\" ";
}

TEST_CASE("MATCH finds what std::regex finds") {
  Forth forth;
  REQUIRE(forth.run("needs strings : show match if swap . . then depth . ;").empty());
  Random random{3};
  int matches = 0;
  for (int round = 0; round < 600; ++round) {
    const Pattern pattern = random_pattern(random);
    const std::regex expression{pattern.ecma};
    for (int trial = 0; trial < 4; ++trial) {
      const std::string text = random_text(random);
      std::string expected = "0 ";
      if (std::smatch found; std::regex_search(text, found, expression)) {
        expected = fmt::format("{} {} 0 ", found.position(1), found.length(1));
        ++matches;
      }
      CAPTURE(pattern.forth);
      CAPTURE(text);
      REQUIRE(forth.run(forth_string(text) + forth_string(pattern.forth) + "show") == expected);
    }
  }
  CHECK(matches > 600);
  CHECK(matches < 1800);
}

}  // namespace
}  // namespace forthrex::test
