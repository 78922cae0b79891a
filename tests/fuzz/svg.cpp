// Any text is refused with an Error, or read as a picture that is like itself.
#include "emu/files/io/error.hpp"
#include "emu/trace/likeness.hpp"
#include "tests/fuzz/support/fuzzer.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace forthrex::host;
  try {
    const trace::Picture picture = trace::parse_svg("fuzz", std::string(data, data + size));
    forthrex::test::require(trace::compare_pictures(picture, picture, 1).none(),
                            "it is like itself");
  } catch (const Error&) {
  }
  return 0;
}
