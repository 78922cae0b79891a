// Any text assembles, or is refused at a line that it has.
#include "cpu6809/assembler/assembler.hpp"

#include "emu/files/io/text.hpp"
#include "tests/fuzz/support/fuzzer.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace forthrex;
  const cpu6809::SourceFile source{"fuzz", host::split_lines(host::decode_text({data, size}))};
  // The size chooses the dialect, or has it detected.
  const std::size_t choice = size % (cpu6809::kDialectNames.size() + 1);
  cpu6809::AssemblyOptions options{std::nullopt};
  if (choice > 0) options.dialect = static_cast<cpu6809::Dialect>(choice - 1);
  for (const cpu6809::AssemblyError& error : cpu6809::assemble(source, {}, options).errors) {
    test::require(error.line >= 1 && error.line <= source.lines.size(), "an error has a line");
  }
  return 0;
}
