// Any text is read as symbols, with its faults told by line, and what it gives can be looked up.
#include "emu/files/io/text.hpp"
#include "emu/files/symbols/symbol_file.hpp"
#include "tests/fuzz/support/fuzzer.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace forthrex;
  const host::DebugInfo info = host::parse_symbol_text("fuzz", host::decode_text({data, size}));
  for (const std::string& problem : info.problems) {
    test::require(problem.starts_with("fuzz:"), "a fault names its file");
  }
  if (!info.symbols.empty()) {
    test::require(info.find(info.symbols.back().name) != nullptr, "a symbol is found");
  }
  for (const host::DebugLine& line : info.lines) {
    test::require(info.line_at(line.address) != nullptr, "a line is found");
  }
  return 0;
}
