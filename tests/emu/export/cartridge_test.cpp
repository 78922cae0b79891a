// The second bank and the EEPROM, which share one line.
#include "tests/emu/export/exporting.hpp"

namespace forthrex::exporting {
namespace {

TEST_CASE("a game with a second bank and saved scores is a 64 KiB cartridge with an EEPROM") {
  const std::string source = "needs cartridge" + table(15000, "one") + "banked" +
                             table(15000, "two") + "banked" + table(20000) + R"(
    : hello ." hello " ;  create actions ' hello , banked
    one 100 + bank-c@ constant early  40 buffer: part  variable plays
    : main plays 2 load-data .  1 plays +!  plays ?  plays 2 save-data .
      early .  two 14999 + bank-c@ .  one 9000 + part 40 bank-move  part 39 + c@ .
      table 19999 + c@ .  actions bank@ execute ;)";
  const ExportedGame game = build(source);
  REQUIRE(game.image.size() == 0x10000);
  CHECK(to_string(detect_cartridge_kind(game.image)) == "64k+ds2431");
  check_same_as_live(source, game);

  const Listener first(game);
  std::vector<std::uint8_t> chip(first.machine.eeprom().begin(), first.machine.eeprom().end());
  const auto play_with_chip = [&] {
    Machine machine(builtin_bios(), make_cartridge(game.image));
    machine.load_eeprom(chip);
    return Listener(game, machine).heard;
  };
  CHECK(std::vector(chip.begin(), chip.begin() + 2) == std::vector<std::uint8_t>{1, 2});
  CHECK(play_with_chip().starts_with("-1 2 -1 "));
  chip[5] ^= 4;  // The second copy stands in for a damaged first.
  CHECK(play_with_chip().starts_with("-1 2 -1 "));
  chip[69] ^= 4;
  CHECK(play_with_chip().starts_with("0 1 -1 "));

  const Listener without(game, Machine(builtin_bios(), Cartridge{{Mapper::Banked64}, game.image}));
  CHECK(without.heard == "0 1 0 " + first.heard.substr(7));
}

}  // namespace
}  // namespace forthrex::exporting
