#include "emu/session/serial_request.hpp"

namespace forthrex::host {
namespace {

struct Shape {
  std::size_t numbers;
  bool record;
};

Shape shape_of(RequestKind kind) {
  switch (kind) {
    case RequestKind::kLine: return {2, false};
    case RequestKind::kOpen:
    case RequestKind::kWriteBlock: return {1, true};
    case RequestKind::kError: return {4, true};
    case RequestKind::kReadBlock:
    case RequestKind::kBye: return {1, false};
    default: return {0, false};
  }
}

std::uint16_t take_number(std::string_view& bytes) {
  const int number = static_cast<std::uint8_t>(bytes[0]) << 8 | static_cast<std::uint8_t>(bytes[1]);
  bytes.remove_prefix(2);
  return static_cast<std::uint16_t>(number);
}

}  // namespace

std::optional<Request> parse_request(std::string_view bytes) {
  if (bytes.size() < 2) return std::nullopt;
  Request request;
  request.kind = static_cast<RequestKind>(bytes[1]);
  bytes.remove_prefix(2);
  const Shape shape = shape_of(request.kind);
  if (bytes.size() < 2 * shape.numbers + (shape.record ? 2 : 0)) return std::nullopt;
  for (std::size_t i = 0; i < shape.numbers; ++i) request.numbers[i] = take_number(bytes);
  const std::size_t length = shape.record ? take_number(bytes) : 0;
  if (length > bytes.size()) return std::nullopt;
  request.record = bytes.substr(0, length);
  return request;
}

std::string encode_number(std::uint16_t number) {
  return {static_cast<char>(number >> 8), static_cast<char>(number)};
}

std::string encode_record(std::string_view bytes) {
  return encode_number(static_cast<std::uint16_t>(bytes.size())).append(bytes);
}

std::string encode_line(std::string_view line) {
  return line.size() > kMaxLineLength ? encode_number(kLineTooLong) : encode_record(line);
}

}  // namespace forthrex::host
