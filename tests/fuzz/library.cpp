// The library's readers: any bytes, as an archive or as a game's name, give a result or an Error.
#include <string>
#include <tuple>

#include "emu/files/game_name.hpp"
#include "emu/files/overlay_file.hpp"
#include "emu/files/zip_archive.hpp"
#include "tests/fuzz/support/fuzzer.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace forthrex::host;
  const std::string text(data, data + size);
  forthrex::test::require(text.empty() || !parse_game_name(text).title.empty(),
                          "a name has a title");
  OverlayIndex index;
  index.add(text + ".png");
  std::ignore = index.find(text + ".bin");
  try {
    const ZipArchive archive("fuzz.zip", Bytes(data, data + size));
    for (const std::string& name : archive.names()) {
      index.add(MemberPath{"fuzz.zip", name}.joined());
      std::ignore = parse_overlay(name, archive.extract(name, 64 * kKiB), 256);
    }
  } catch (const Error&) {
    // It was refused with a cause.
  }
  return 0;
}
