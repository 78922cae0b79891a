#include "emu/session/serial_request.hpp"

namespace forthrex::host {
namespace {

struct Shape {
  std::size_t numbers;
  std::size_t records;
};

Shape shape_of(RequestKind kind) {
  switch (kind) {
    case RequestKind::kLine: return {2, 0};
    case RequestKind::kOpen:
    case RequestKind::kWriteBlock: return {1, 1};
    case RequestKind::kError: return {4, 1};
    case RequestKind::kFile: return {5, 2};
    case RequestKind::kQuestion: return {2, 1};
    case RequestKind::kReadBlock:
    case RequestKind::kBye: return {1, 0};
    default: return {0, 0};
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
  const std::size_t arrived = bytes.size();
  Request request;
  request.kind = static_cast<RequestKind>(bytes[1]);
  bytes.remove_prefix(2);
  const Shape shape = shape_of(request.kind);
  if (bytes.size() < 2 * shape.numbers) return std::nullopt;
  for (std::size_t i = 0; i < shape.numbers; ++i) request.numbers[i] = take_number(bytes);
  for (std::size_t i = 0; i < shape.records; ++i) {
    if (bytes.size() < 2) return std::nullopt;
    const std::size_t length = take_number(bytes);
    if (length > bytes.size()) return std::nullopt;
    (i == 0 ? request.record : request.second_record) = bytes.substr(0, length);
    bytes.remove_prefix(length);
  }
  request.size = arrived - bytes.size();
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
