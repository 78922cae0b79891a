// Any bytes are a cartridge or are refused, and disassemble to source that gives them back.
#include <algorithm>

#include "cpu6809/assembler/assembler.hpp"
#include "cpu6809/source_writer.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/cartridge_header.hpp"
#include "emu/files/io/text.hpp"
#include "tests/fuzz/support/fuzzer.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) try {
  using namespace forthrex;
  const Cartridge cartridge = host::parse_cartridge("fuzz", {data, data + size});
  host::boot_header(cartridge);
  const auto start =
      std::span(cartridge.image).first(std::min<std::size_t>(cartridge.image.size(), 256));
  const auto again = cpu6809::assemble({"", host::split_lines(cpu6809::write_source(start, {}))});
  test::require(std::ranges::equal(again.bytes, start), "a disassembly assembles to its bytes");
  return 0;
} catch (const forthrex::host::Error&) {
  return 0;
}
