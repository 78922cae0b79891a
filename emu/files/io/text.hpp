// Reads text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, and with LF,
// CRLF or CR line ends. Everything comes out as UTF-8 with LF.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "emu/files/io/files.hpp"

namespace forthrex::host {

inline constexpr std::size_t kMaxTextFileSize = 16 * kMiB;

// Takes its input a byte at a time, for text that is still arriving.
// Bytes that are not UTF-16 pass unchanged, so comments in a legacy code page do no harm.
class TextDecoder {
 public:
  void feed(std::uint8_t byte, std::string& out);
  void finish(std::string& out);

 private:
  enum class Encoding : std::uint8_t { kUnknown, kBytes, kUtf16Little, kUtf16Big };

  void detect(bool at_end, std::string& out);
  void decode(std::uint8_t byte, std::string& out);
  void put_unit(char32_t unit, std::string& out);
  void put_code_point(char32_t code, std::string& out);
  void put(char c, std::string& out);

  Encoding encoding_ = Encoding::kUnknown;
  std::string held_;  // The first bytes, or half of a UTF-16 unit.
  char32_t high_surrogate_ = 0;
  bool after_cr_ = false;
};

std::string decode_text(std::span<const std::uint8_t> bytes);

// Splits decoded text. The last line needs no line end.
std::vector<std::string> split_lines(std::string_view text);

// A remark to add to an error in this line, if it has a character that cannot be seen; or nothing.
std::string_view hidden_character_remark(std::string_view line);

// Throws Error if the file cannot be read, is over the limit, or is not text.
std::string read_text(const std::string& path, std::size_t limit = kMaxTextFileSize);

}  // namespace forthrex::host
