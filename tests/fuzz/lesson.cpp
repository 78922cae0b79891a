// Any bytes are refused with an Error that names a line, or read as a lesson that can be played.
#include "emu/learn/lesson.hpp"

#include "emu/files/io/text.hpp"
#include "tests/fuzz/support/fuzzer.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using forthrex::test::require;
  try {
    const auto lesson =
        forthrex::learn::parse_lesson("in", forthrex::host::decode_text({data, size}));
    require(!lesson.title.empty() && !lesson.pages.empty(), "a lesson has a title and a page");
    std::size_t line = 0;
    for (const auto& page : lesson.pages) {
      for (const auto& item : page.items) {
        require(!item.text.empty() && item.line > line, "each item has text and a line of its own");
        line = item.line;
      }
    }
  } catch (const forthrex::host::Error& error) {
    const std::string_view message = error.what();
    require(message.starts_with("in:") && message[3] > '0' && message[3] <= '9',
            "an error names the file and the line");
  }
  return 0;
}
