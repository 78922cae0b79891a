#include "emu/files/cartridge_header.hpp"

#include <algorithm>
#include <bit>

#include "emu/files/io/binary.hpp"

namespace forthrex::host {
namespace {

constexpr std::string_view kSignature = "g GCE";
constexpr std::size_t kCopyrightSize = 10;
constexpr std::size_t kMaxHeaderSize = 1024;
constexpr std::uint8_t kEndOfText = 0x80;

char printable(std::uint8_t byte) {
  return byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : '?';
}

}  // namespace

std::optional<CartridgeHeader> parse_header(std::span<const std::uint8_t> bytes) try {
  BinaryReader in{"", bytes.first(std::min(bytes.size(), kMaxHeaderSize))};
  const std::size_t available = in.rest.size();
  CartridgeHeader header;
  for (const std::uint8_t byte : in.raw(kCopyrightSize)) header.copyright += printable(byte);
  if (!header.copyright.starts_with(kSignature)) return std::nullopt;
  const auto end_and_music = in.raw(3);
  header.music = static_cast<std::uint16_t>(end_and_music[1] << 8 | end_and_music[2]);
  // Each line starts with its height, which is not zero, and then its width, y and x.
  while (in.number(1) != 0) {
    in.raw(3);
    std::string& line = header.title.emplace_back();
    for (auto byte = in.raw(1)[0]; byte < kEndOfText; byte = in.raw(1)[0]) line += printable(byte);
  }
  header.size = available - in.rest.size();
  return header;
} catch (const Error&) {
  return std::nullopt;
}

std::size_t bank_size(Mapper mapper) {
  switch (mapper) {
    case Mapper::Banked64: return 32 * kKiB;
    case Mapper::Forth: return kForthPageSize;
    default: return 64 * kKiB;
  }
}

std::optional<CartridgeHeader> boot_header(const Cartridge& cartridge) {
  // The lines that choose a bank start high.
  const Mapper mapper = cartridge.kind.mapper;
  const std::size_t bank = mapper == Mapper::Banked64 ? 1 : mapper == Mapper::Banked256 ? 3 : 0;
  // The banks of a small image repeat.
  const std::size_t size = cartridge.image.size();
  const std::size_t start = bank * bank_size(mapper) % std::bit_ceil(size);
  return parse_header(std::span(cartridge.image).subspan(std::min(start, size)));
}

}  // namespace forthrex::host
