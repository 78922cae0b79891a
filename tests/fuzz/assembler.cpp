// Any text assembles, or is refused at a line that it has.
#include "cpu6809/assembler/assembler.hpp"

#include "emu/files/io/text.hpp"
#include "tests/fuzz/support/fuzzer.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace forthrex;
  const cpu6809::SourceFile source{"fuzz", host::split_lines(host::decode_text({data, size}))};
  for (const cpu6809::AssemblyError& error : cpu6809::assemble(source).errors) {
    test::require(error.line >= 1 && error.line <= source.lines.size(), "an error has a line");
  }
  return 0;
}
