// A game beside the prompt, and loading it again when it is saved.
#include <doctest/doctest.h>

#include <cstdio>

#include "emu/files/io/files.hpp"
#include "emu/session/live_game.hpp"
#include "tests/forthrom/packages/vectrex/studio.hpp"
#include "tests/support/scratch_folder.hpp"

namespace forthrex::test {
namespace {

std::string game(int size) {
  return "needs vectrex  " + std::to_string(size) + " value size  defer extra  ' noop is extra\n" +
         ": main begin next-frame 0 0 size size box extra again ;\n";
}

class Desk {
 public:
  explicit Desk(const std::string& text) {
    save("game.fs", text);
    const host::SharedSource source = host::read_source(folder / "game.fs");
    const Machine powered_on(builtin_bios(), builtin_forth_cartridge());
    watcher_.emplace(powered_on, host::SessionOptions{}, source);
    studio.machine = powered_on;
    studio.session = {};
    host::queue_game(studio.session, source);
    loaded = studio.run("");
  }

  void save(const std::string& name, const std::string& text) const {
    host::write_file(folder / name, host::bytes_of(text));
  }

  // As a front end would, for a second.
  std::optional<host::Reload> watch() {
    for (int poll = 0; poll < 50 && watcher_; ++poll) {
      std::optional<host::Reload> reload = watcher_->poll(studio.session);
      if (!reload) continue;
      if (reload->game) {
        studio.machine = reload->game->machine;
        studio.session = reload->game->session;
      }
      return reload;
    }
    return std::nullopt;
  }

  // Whether a reload came and succeeded, or else its error.
  std::string outcome() {
    const std::optional<host::Reload> reload = watch();
    return !reload ? "nothing" : reload->game ? "loaded" : reload->error;
  }

  int size() { return (studio.picture().value_or(Extent{}).top + 5) / 10 * 10; }

  ScratchFolder folder;
  Studio studio;
  std::string loaded;

 private:
  std::optional<host::GameWatcher> watcher_;
};

TEST_CASE("the prompt changes a game in mid-play") {
  Desk desk(game(20));
  CHECK(desk.loaded == "");
  CHECK(desk.size() == 20);
  CHECK(desk.studio.run("50 to size") == "");
  CHECK(desk.size() == 50);
  desk.studio.run(":noname 0 90 dot ; is extra");
  CHECK(desk.size() == 90);
  CHECK(desk.studio.run("nonsense").find("undefined word") != std::string::npos);
  CHECK(desk.size() == 90);

  desk.studio.run("pause-game");
  CHECK(desk.size() <= 0);
  desk.studio.run("resume-game");
  CHECK(desk.size() == 90);
  desk.studio.run("stop-game");
  CHECK(desk.size() <= 0);
  desk.studio.run("start-game");
  CHECK(desk.size() == 90);
}

TEST_CASE("a game that uses only the BIOS shares its time too") {
  Desk desk(
      "needs vectrex 30 value size\n"
      ": main begin _Wait_Recal _Intensity_5F 0 size _Moveto_d_7F _Dot_here again ;");
  CHECK(desk.size() == 30);
  desk.studio.run("60 to size");
  CHECK(desk.size() == 60);
}

TEST_CASE("an error or the break key stops the game, and not the prompt") {
  Desk desk(game(20));
  desk.studio.run(":noname 1 0 / drop ; is extra");
  desk.studio.wait(3);
  CHECK(desk.studio.run("").find("stopped: division by zero") != std::string::npos);
  CHECK(desk.studio.run("' noop is extra start-game") == "");
  CHECK(desk.size() == 20);
  desk.studio.session.press_break(desk.studio.machine);
  CHECK(desk.size() <= 0);
  CHECK(desk.studio.run("").find("interrupt") != std::string::npos);
  CHECK(desk.studio.run("start-game 30 ms 7 .") == "7 ");
}

TEST_CASE("a line may arrive at any point of a frame") {
  Desk desk(game(20));
  Studio& studio = desk.studio;
  for (std::uint64_t delay = 0; delay < 2 * kCyclesPerFrame; delay += 1997) {
    CAPTURE(delay);
    REQUIRE(studio.run(":noname 1 0 / drop ; is extra") == "");
    studio.wait(3);
    studio.session.run_until(studio.machine, studio.machine.cycles() + delay);
    REQUIRE(studio.run("").find("stopped") != std::string::npos);
    REQUIRE(studio.run("' noop is extra start-game") == "");
    studio.session.run_until(studio.machine, studio.machine.cycles() + delay);
    REQUIRE(studio.run("depth .") == "0 ");
  }
}

TEST_CASE("a game may print while the prompt waits") {
  Desk desk(game(20));
  desk.studio.run(":noname 'x' emit 16 emit ['] noop is extra ; is extra");
  desk.studio.wait(3);
  CHECK(desk.studio.run("1 .") ==
        "x\x10"
        "1 ");
  desk.studio.run(":noname frames 3 and 0= if 'x' emit 16 emit then ; is extra");
  desk.studio.wait(9);
  CHECK(desk.studio.run("stop-game 2 .")
            .ends_with("x\x10"
                       "2 "));
}

TEST_CASE("a save reloads the game, and one that fails leaves it running") {
  Desk desk(game(20));
  CHECK(desk.outcome() == "nothing");
  desk.save("game.fs", game(40));
  CHECK(desk.outcome() == "loaded");
  CHECK(desk.size() == 40);

  desk.save("game.fs", game(60) + ": broken oops ;");
  CHECK(desk.outcome().find("game.fs:3:10: undefined word") != std::string::npos);
  CHECK(desk.size() == 40);
  CHECK(desk.outcome() == "nothing");

  std::remove((desk.folder / "game.fs").c_str());
  CHECK(desk.outcome().find("game.fs") != std::string::npos);
  desk.save("game.fs", game(70));
  CHECK(desk.outcome() == "loaded");
  CHECK(desk.size() == 70);
}

TEST_CASE("included files are watched, even when they have failed") {
  Desk desk("oops");
  CHECK(desk.loaded.find("undefined word") != std::string::npos);
  desk.save("part.fs", "oops");
  desk.save("game.fs", "include part.fs");
  CHECK(desk.outcome().find("part.fs:1:1") != std::string::npos);
  desk.save("part.fs", game(30));
  CHECK(desk.outcome() == "loaded");
  CHECK(desk.size() == 30);
}

TEST_CASE("a source with no MAIN is loaded all the same") {
  Desk desk(game(20));
  desk.save("game.fs", ": answer 42 ;");
  CHECK(desk.outcome() == "loaded");
  CHECK(desk.studio.run("answer .") == "42 ");
}

}  // namespace
}  // namespace forthrex::test
