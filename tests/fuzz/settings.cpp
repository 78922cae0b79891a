// Settings either are refused with a cause, or survive being written and read again.
#include "emu/desktop/model/settings.hpp"

#include <optional>
#include <stdexcept>

#include "tests/fuzz/support/fuzzer.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace forthrex::desktop;
  std::optional<Settings> settings;
  try {
    settings = parse_settings({reinterpret_cast<const char*>(data), size});
  } catch (const std::runtime_error&) {
    return 0;
  }
  forthrex::test::require(parse_settings(format_settings(*settings)) == *settings,
                          "written settings read back the same");
  return 0;
}
