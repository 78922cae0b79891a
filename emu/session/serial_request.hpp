// The bytes that the Forth sends, as docs/serial-line.md lays them out.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace forthrex::host {

inline constexpr char kRequestMark = 0x10;
inline constexpr std::size_t kMaxLineLength = 512;

// In place of a record's length.
inline constexpr std::uint16_t kNoMore = 0xFFFF;
inline constexpr std::uint16_t kLineTooLong = 0xFFFE;

enum class RequestKind : char {
  kMark = kRequestMark,
  kJob = 'J',
  kLine = 'L',
  kOpen = 'O',
  kKey = 'K',
  kKeyTest = '?',
  kAccept = 'A',
  kError = 'E',
  kReadBlock = 'R',
  kWriteBlock = 'W',
  kFile = 'F',
  kQuestion = 'Q',
  kBye = 'B',
};

struct Request {
  RequestKind kind{};  // Any other letter stands for a request with no fields.
  std::array<std::uint16_t, 5> numbers{};
  std::string_view record;
  std::string_view second_record;
  std::size_t size = 0;  // Its bytes on the line, with the mark.
};

// `bytes` start at the mark. Gives nothing until the request is whole.
std::optional<Request> parse_request(std::string_view bytes);

std::string encode_number(std::uint16_t number);
std::string encode_record(std::string_view bytes);
std::string encode_line(std::string_view line);  // A record, or kLineTooLong.

}  // namespace forthrex::host
