#include "forthrom/rom.hpp"

#include "embedded/forth_rom.hpp"
#include "embedded/forth_sources.hpp"

namespace forthrex {

Cartridge builtin_forth_cartridge() {
  const auto rom = embedded::forth_rom();
  return make_cartridge({rom.begin(), rom.end()}, CartridgeKind{Mapper::Forth});
}

std::map<std::string, std::string_view> builtin_forth_sources() {
  const auto bytes = embedded::forth_sources();
  std::string_view rest(reinterpret_cast<const char*>(bytes.data()), bytes.size());
  std::map<std::string, std::string_view> sources;
  while (!rest.empty()) {
    const std::size_t text = rest.find('\n') + 1;
    const std::size_t end = rest.find('\f');
    sources.emplace(rest.substr(0, text - 1), rest.substr(text, end - text));
    rest.remove_prefix(end + 1);
  }
  return sources;
}

}  // namespace forthrex
