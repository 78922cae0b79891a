// Stands in for libFuzzer: gives each named file to the fuzzer once.
#include "emu/files/io/files.hpp"
#include "tests/fuzz/support/fuzzer.hpp"

int main(int argc, char** argv) {
  forthrex::test::require(argc > 1, "there are samples");
  for (const char* path : std::span(argv + 1, argc - 1)) {
    std::fprintf(stderr, "%s\n", path);
    const auto bytes = forthrex::host::read_file(path, 16 * forthrex::host::kMiB);
    LLVMFuzzerTestOneInput(bytes.data(), bytes.size());
  }
}
