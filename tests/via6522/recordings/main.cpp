// Runs the VIA programs of libsidplayfp/VICE-testprogs, which hold recordings of real chips.
// FORTHREX_VICE_TESTPROGS names a copy of that repository.
#include <fmt/core.h>

#include <cstdlib>
#include <exception>
#include <fstream>
#include <iterator>
#include <memory>
#include <vector>

#include "tests/via6522/recordings/vic20.hpp"

namespace {

std::vector<std::string> programs() {
  std::vector<std::string> names{"via_pb7/main-exp"};
  for (int acr = 0; acr < 0x20; acr += 4) {
    for (const char* kind : {"exp", "iex"})
      names.push_back(fmt::format("via_sr/viasr{:02x}{}", acr, kind));
  }
  for (const char* number :
       {"1", "2", "3", "3a", "4", "4a", "5", "5a", "9", "10", "11", "12", "13", "20", "21"}) {
    names.push_back(fmt::format("viavarious/via{}", number));
  }
  return names;
}

int run(const char* folder) {
  int failed = 0;
  const std::vector<std::string> names = programs();
  for (const std::string& name : names) {
    const std::string path = fmt::format("{}/VIC20/{}.prg", folder, name);
    std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error(path + ": cannot be read");
    const std::string program(std::istreambuf_iterator<char>(file), {});
    auto vic = std::make_unique<forthrex::via6522::Vic20>(program);
    if (vic->passes()) continue;
    fmt::print("{} failed\n", name);
    ++failed;
  }
  fmt::print("{} passed, {} failed\n", names.size() - failed, failed);
  return failed == 0 ? 0 : 1;
}

}  // namespace

int main() try {
  const char* folder = std::getenv("FORTHREX_VICE_TESTPROGS");
  if (folder != nullptr) return run(folder);
  std::puts("skipped: set FORTHREX_VICE_TESTPROGS to a copy of libsidplayfp/VICE-testprogs");
  return 77;
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
