#include "emu/inspect/forth/descriptor.hpp"

#include "emu/inspect/location.hpp"

namespace forthrex::inspect {
namespace {

// In ROM page 0, just before the signature: a version, then the table's page and address.
constexpr Location kPointer{0x1FF4, 0};
constexpr std::uint8_t kVersion = 1;
constexpr std::uint8_t kEnd = 0xFF;
// An entry is a wordlist, a kind, a value and a counted name.
constexpr std::size_t kValueOffset = 2;
constexpr std::size_t kNameOffset = 5;

}  // namespace

NamedValues read_descriptor(const Machine& machine) {
  NamedValues values;
  if (machine.cartridge_kind().mapper != Mapper::Forth || byte_at(machine, kPointer) != kVersion) {
    return values;
  }
  auto rest = machine.forth_page(byte_at(machine, kPointer + 1))
                  .subspan(cell_at(machine, kPointer + 2) % kForthPageSize);
  while (rest.size() > kNameOffset && rest[0] != kEnd &&
         rest.size() >= kNameOffset + rest[kNameOffset - 1]) {
    const auto name = rest.subspan(kNameOffset, rest[kNameOffset - 1]);
    values.emplace(std::string(name.begin(), name.end()),
                   static_cast<std::uint16_t>(rest[kValueOffset] << 8 | rest[kValueOffset + 1]));
    rest = rest.subspan(kNameOffset + name.size());
  }
  return values;
}

}  // namespace forthrex::inspect
