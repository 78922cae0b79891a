// Little-endian numbers and counted texts, for the files that the host defines.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "emu/files/io/files.hpp"

namespace forthrex::host {

struct BinaryWriter {
  Bytes bytes;

  void number(std::uint64_t value, int size) {
    for (int i = 0; i < size; ++i) bytes.push_back(static_cast<std::uint8_t>(value >> (8 * i)));
  }
  void raw(std::span<const std::uint8_t> more) {
    for (const std::uint8_t byte : more) bytes.push_back(byte);
  }
  void raw(std::string_view more) { raw(bytes_of(more)); }
  void counted(std::span<const std::uint8_t> more) {
    number(more.size(), 4);
    raw(more);
  }
  void text(std::string_view more) { counted(bytes_of(more)); }
};

// Throws Error, naming `path`, at a read past the end.
struct BinaryReader {
  std::string_view path;
  std::span<const std::uint8_t> rest;

  std::span<const std::uint8_t> raw(std::size_t size) {
    if (size > rest.size()) throw Error(path, "the file is cut short");
    const auto taken = rest.first(size);
    rest = rest.subspan(size);
    return taken;
  }
  std::uint64_t number(int size) {
    std::uint64_t value = 0;
    for (int i = 0; i < size; ++i) value |= std::uint64_t{raw(1)[0]} << (8 * i);
    return value;
  }
  std::span<const std::uint8_t> counted() { return raw(number(4)); }
  std::string text() {
    const auto taken = counted();
    return {taken.begin(), taken.end()};
  }
};

}  // namespace forthrex::host
