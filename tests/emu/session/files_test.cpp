#include <doctest/doctest.h>

#include <filesystem>

#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"
#include "emu/session/state_file.hpp"
#include "tests/support/forth.hpp"
#include "tests/support/scratch_folder.hpp"

namespace forthrex::test {
namespace {

namespace fs = std::filesystem;

// A Forth that may write in `inside`, beside which lies a file that it must leave alone.
struct Writer : Forth {
  ScratchFolder folder;

  Writer() {
    fs::create_directories(folder / "inside/deeper");
    host::write_file(folder / "kept", "kept");
    session = host::ForthSession({.files = folder / "inside"});
    run("needs files  0 value f");
  }
};

TEST_CASE("a program writes in its folder, and finds there what it wrote") {
  Writer forth;
  CHECK(forth.run(R"(s" a.fs" w/o create-file throw to f  s" 6 7 * ." f write-line .
    f close-file .  s" a.fs" s" deeper/../deeper/b.fs" rename-file .  include deeper/b.fs)") ==
        "0 0 0 42 ");
  CHECK(host::read_text(forth.folder / "inside/deeper/b.fs") == "6 7 * .\n");
  CHECK(forth.run(R"(s" deeper/b.fs" 2dup delete-file . delete-file .)") == "0 -38 ");
}

TEST_CASE("more than one record's worth is written and read whole") {
  Writer forth;
  CHECK(forth.run(R"(s" big" r/w create-file throw to f  create b 20000 allot  b 20000 7 fill
    b 20000 f write-file .  b 20000 erase  0. f reposition-file .  b 20000 f read-file . .
    b 19999 + c@ .  70000. f resize-file .  f file-size . d.  99999999. f resize-file .)") ==
        "0 0 0 20000 7 0 0 70000 -37 ");
}

TEST_CASE("no name leads out of the folder") {
  Writer forth;
  const ScratchFolder& folder = forth.folder;
  fs::create_directory(folder / "inside-too");
  fs::create_symlink(folder / "kept", folder / "inside/link");
  fs::create_symlink(folder / "new", folder / "inside/dangling");
  fs::create_directory_symlink(folder / "", folder / "inside/up");
  fs::create_hard_link(folder / "kept", folder / "inside/hard");
  host::write_file(folder / "inside/own", "own");
  for (const std::string& name : std::vector<std::string>{
           "../kept", "../new", "deeper/../../new", "absent/../../new", "../inside-too/new",
           folder / "kept", folder / "inside/link", folder / "inside/dangling", "up/kept", "up/new",
           folder / "inside/hard", "..", "deeper/.."}) {
    CAPTURE(name);
    CHECK(forth.run(": name s\" " + name + R"(" ;
      name w/o create-file nip 0<> .  name r/w open-file nip 0<> .  name delete-file 0<> .
      name s" moved" rename-file 0<> .  s" own" name rename-file 0<> .)") == "-1 -1 -1 -1 -1 ");
  }
  CHECK(host::read_text(folder / "kept") == "kept");
  CHECK(!host::file_exists(folder / "new"));
  CHECK(forth.run(R"(s" ../new" w/o create-file throw)").c_str() ==
        doctest::Contains("../new: this is not in the folder"));
}

TEST_CASE("a file stays open through a saved state, and a rehearsal writes nothing") {
  Writer forth;
  forth.run(R"(s" log" w/o create-file throw to f  s" ab" f write-file throw)");
  const host::Bytes state = host::encode_state(forth.machine, &forth.session);

  Forth rehearsal{forth.machine, forth.session.rehearsal()};
  CHECK(rehearsal.run(R"(s" XYZ" f write-file .  s" log" delete-file .)") == "0 0 ");

  Forth later;
  later.session = host::ForthSession({.files = forth.folder / "inside"});
  host::decode_state("state", state, later.machine, &later.session);
  CHECK(later.run(R"(s" c" f write-file .)") == "0 ");
  CHECK(host::read_text(forth.folder / "inside/log") == "abc");
}

}  // namespace
}  // namespace forthrex::test
