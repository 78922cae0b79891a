// Random programs that keep addresses in odd forms and write through them in odd ways. No trial
// runs, so every write is a late one. A cartridge prints what the live program does, or is flagged.
#include <array>
#include <cstdlib>
#include <random>

#include "tests/emu/export/exporting.hpp"

namespace forthrex::exporting {
namespace {

// In these, {0} is the item's name, and {1} its cells.
constexpr std::array kLayouts{
    "create {0} {1} numbers",
    "variable {0} {1} cells allot",
    "variable {0} {1} numbers",
    "create {0} {1} cells allot  {0} {1} cells 3 fill",
    "{1} cells buffer: {0}",
    "{1} row {0}",
    ": {0}-pad ;  here {1} numbers constant {0}",
    "create {0}-raw {1} cells 16 + allot  {0}-raw {1} cells 16 + 1 fill  "
    "{0}-raw 15 + -16 and constant {0}",
};

// Each defines {0}-at ( -- addr ), from the address of {0} and that of another item {1}.
constexpr std::array kHidings{
    ": {0}-at {0} ;",
    "{0} value {0}-at",
    "create {0}-p 0 , {0} ,  : {0}-at {0}-p one cells + @ ;",
    "create {0}-p {0} {1} - ,  : {0}-at {0}-p @ {1} + ;",
    "create {0}-h {0} 8 rshift c,  create {0}-l {0} c,  : {0}-at {0}-h c@ 8 lshift {0}-l c@ or ;",
    "{0} $5a5a xor value {0}-p  : {0}-at {0}-p $5a5a xor ;",
    "{0} negate constant {0}-p  : {0}-at {0}-p one * negate ;",
    "{0} {1} + value {0}-p  : {0}-at {0}-p {1} - ;",
    "variable {0}-p  {0} 600 - {0}-p !  : {0}-at {0}-p @ 600 + ;",
    "create {0}-p here cell+ , {0} ,  : {0}-at {0}-p @ @ ;",
    ":noname {0} ; constant {0}-p  : {0}-at {0}-p execute ;",
    "2 buffer: {0}-p  : {0}-at {0} {0}-p !  {0}-p pad 2 move  pad @ ;",
    ": {0}-at {0} {1} - one 0= if drop 0 then {1} + ;",
    "create {0}-p {0} here - ,  : {0}-at {0}-p dup @ + ;",
};

// Each is ( x addr -- ), and stores x.
constexpr std::array kStores{
    "!",
    "put",
    "['] ! execute",
    "swap 0 0 3 roll 3 roll swap ! 2drop",
    ">r r@ @ - r> +!",
    "swap pad ! pad swap 2 move",
    "2dup 1+ c!  swap 8 rshift swap c!",
    "['] ! catch throw",
    "dup cell+ swap do dup i ! 2 +loop drop",
    "put-by-name",
    "one 0<> and ?dup if ! else drop then",
    "2 put-deep",
};

constexpr const char* kPrelude = R"(1 value one
: numbers ( n -- ) 0 do i 37 * 5 + , loop ;
: row ( n "name" -- ) create numbers does> ;
defer put  ' ! is put
: put-by-name {: x addr :} x addr ! ;
: put-deep ( x addr n -- ) ?dup if 1- recurse else ! then ;
: sum ( addr n -- u ) 0 -rot cells bounds do 3 * i @ + 2 +loop ;
)";

std::string random_program(unsigned seed) {
  std::minstd_rand random(seed * 7919 + 1);
  const auto below = [&](std::size_t count) { return random() / 16 % count; };
  const auto fill = [](const char* pattern, const auto&... parts) {
    return fmt::format(fmt::runtime(pattern), parts...) + '\n';
  };
  std::string source = kPrelude;
  std::vector<std::size_t> cells(3 + below(4));
  const auto name = [](std::size_t item) { return fmt::format("t{}", item); };
  for (std::size_t item = 0; item < cells.size(); ++item) {
    cells[item] = below(8) == 0 ? 150 + below(300) : 2 + below(20);
    source += fill(kLayouts.at(below(kLayouts.size())), name(item), cells[item]);
    if (below(3) == 0) source += fmt::format("create unused-{} {} numbers\n", item, 1 + below(40));
  }
  std::string stores;
  std::string sums;
  for (std::size_t item = 0; item < cells.size(); ++item) {
    source += fill(kHidings.at(below(kHidings.size())), name(item), name(below(cells.size())));
    sums += fmt::format("  {}-at {} sum .\n", name(item), cells[item]);
    if (below(3) == 0) continue;
    const std::size_t value = below(30000);
    const std::size_t index = below(cells[item]);
    stores += fmt::format("  {} {}-at {} one * cells + {}\n", value, name(item), index,
                          kStores.at(below(kStores.size())));
  }
  return fmt::format("{}: main\n{}{};\n", source, stores, sums);
}

TEST_CASE("no random program differs in silence") {
  const char* wanted = std::getenv("FORTHREX_EXPORT_PROGRAMS");
  const int count = wanted != nullptr ? std::stoi(wanted) : 16;
  int vouched_for = 0;
  for (int seed = 0; seed < count; ++seed) {
    const std::string source = random_program(static_cast<unsigned>(seed));
    INFO(seed, "\n", source);
    try {
      const ExportedGame game = build(source);
      if (!game.warnings.empty()) {
        CHECK(warnings_of(game).c_str() == doctest::Contains("RAM is "));
        continue;
      }
      ++vouched_for;
      check_same_as_live(source, game);
    } catch (const host::Error& error) {
      CHECK(error.what() == doctest::Contains("bytes of RAM"));
    }
  }
  MESSAGE(vouched_for, " of ", count, " exported with no warning");
  CHECK(vouched_for >= count / 2);
}

}  // namespace
}  // namespace forthrex::exporting
