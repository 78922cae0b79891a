#include "emu/machine/state_format.hpp"

#include <utility>

#include "emu/machine/archive.hpp"
#include "emu/machine/hash.hpp"

namespace forthrex {
namespace {

using Bytes = std::span<const std::uint8_t>;

constexpr std::string_view kMagic = "Forthrex state\n\x1A";
constexpr std::size_t kChecksumSize = sizeof(std::uint64_t);

bool has_magic_at(Bytes bytes, std::size_t offset) {
  return bytes.size() >= offset + kMagic.size() &&
         std::equal(kMagic.begin(), kMagic.end(), bytes.subspan(offset).begin());
}

// Gives a reader of what lies between the version and the checksum.
template <class Version>
StateReader open_envelope(Bytes bytes, Version& version) {
  if (!has_magic_at(bytes, 0)) throw MachineError("not a Forthrex save state");
  if (bytes.size() < kMagic.size() + kChecksumSize) state_is_damaged("it is cut short");
  const Bytes checked = bytes.first(bytes.size() - kChecksumSize);
  StateReader reader(checked.subspan(kMagic.size()));
  reader(version);
  if (version > kStateVersion) {
    throw MachineError(
        fmt::format("the state is of version {}, which needs a later Forthrex", version));
  }
  return reader;
}

// This comes after the lengths have been read, so that a short file is called so.
void check_sum(Bytes bytes) {
  std::uint64_t checksum = 0;
  StateReader(bytes.last(kChecksumSize))(checksum);
  if (checksum != hash_bytes(bytes.first(bytes.size() - kChecksumSize))) {
    state_is_damaged("its checksum is wrong");
  }
}

}  // namespace

StateContents open_state(Bytes bytes) {
  StateContents contents;
  // A file of version 1 has a short version, then the machine in an envelope of its own.
  constexpr std::size_t kInnerOffset = kMagic.size() + 2 + 4;
  if (has_magic_at(bytes, kInnerOffset)) {
    std::uint16_t version = 0;
    StateReader outer = open_envelope(bytes, version);
    const Bytes inner = outer.run();
    contents.attachment = outer.rest();
    check_sum(std::exchange(bytes, inner));
  }
  StateReader reader = open_envelope(bytes, contents.version);
  if (contents.version >= 2) {
    contents.machine = reader.run();
    if (const Bytes attachment = reader.run(); !attachment.empty())
      contents.attachment = attachment;
  } else {
    contents.machine = reader.rest();
  }
  check_sum(bytes);
  return contents;
}

std::vector<std::uint8_t> begin_state() {
  std::vector<std::uint8_t> bytes(kMagic.begin(), kMagic.end());
  const std::uint32_t length_to_come = 0;
  StateWriter{bytes}(kStateVersion, length_to_come);
  return bytes;
}

void end_state(std::vector<std::uint8_t>& bytes, Bytes attachment) {
  constexpr std::size_t kLengthOffset = kMagic.size() + sizeof(kStateVersion);
  const std::size_t length = bytes.size() - kLengthOffset - 4;
  for (std::size_t i = 0; i < 4; ++i) {
    bytes[kLengthOffset + i] = static_cast<std::uint8_t>(length >> 8 * i);
  }
  StateWriter writer(bytes);
  const auto size = static_cast<std::uint32_t>(attachment.size());
  writer(size, attachment);
  const std::uint64_t checksum = hash_bytes(bytes);
  writer(checksum);
}

}  // namespace forthrex
