// Any bytes are refused with an Error that names the file, or become source of a bounded size.
#include "emu/files/import/import.hpp"

#include "emu/files/io/files.hpp"
#include "tests/fuzz/support/fuzzer.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace forthrex;
  try {
    host::importing::ImportOptions options;
    options.size = host::importing::kLargestSize;
    options.split = size % 2 != 0;
    const std::string source = host::importing::import_file("in", {data, size}, options).source;
    test::require(source.starts_with("\\ Imported from in"), "the source names the file");
    test::require(source.size() < host::kMiB, "the source is bounded");
  } catch (const host::Error& error) {
    test::require(std::string_view(error.what()).starts_with("in:"), "an error names the file");
  }
  return 0;
}
