// Any bytes are refused with an Error, or read as a trace that can be written and read again.
#include <fstream>

#include "emu/trace/reader.hpp"
#include "emu/trace/writer.hpp"
#include "tests/fuzz/support/fuzzer.hpp"
#include "tests/support/scratch_folder.hpp"

namespace {

std::string rewritten(const std::string& text) {
  namespace trace = forthrex::host::trace;
  static const forthrex::test::ScratchFolder kFolder;
  const std::string path = kFolder / "input";
  std::ofstream(path, std::ios::binary) << text;
  trace::Reader reader(path);
  std::string lines = trace::format_setup(reader.setup());
  while (const auto event = reader.next()) lines += trace::format_event(*event) + '\n';
  return lines;
}

}  // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::string first;
  try {
    first = rewritten({data, data + size});
  } catch (const forthrex::host::Error&) {
    return 0;
  }
  // Escapes can make a line too long, but not from so few bytes.
  if (size >= forthrex::host::trace::kMaxLine / 8) return 0;
  forthrex::test::require(rewritten(first) == first, "a written trace reads back the same");
  return 0;
}
