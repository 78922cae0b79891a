#include "emu/files/io/text.hpp"

#include <algorithm>
#include <utility>

namespace forthrex::host {
namespace {

constexpr char32_t kReplacement = 0xFFFD;
constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

}  // namespace

void TextDecoder::feed(std::uint8_t byte, std::string& out) {
  if (encoding_ != Encoding::kUnknown) return decode(byte, out);
  held_ += static_cast<char>(byte);
  detect(false, out);
}

void TextDecoder::finish(std::string& out) {
  if (encoding_ == Encoding::kUnknown) detect(true, out);
  if (!held_.empty() || high_surrogate_ != 0) put_code_point(kReplacement, out);
  held_.clear();
  high_surrogate_ = 0;
}

void TextDecoder::detect(bool at_end, std::string& out) {
  if (!at_end && (held_.size() < 2 || held_ == kUtf8Mark.substr(0, 2))) return;
  std::string start = std::exchange(held_, {});
  encoding_ = Encoding::kBytes;
  if (start == kUtf8Mark) {
    start.clear();
  } else if (start == "\xFF\xFE" || start == "\xFE\xFF") {
    encoding_ = start[0] == '\xFF' ? Encoding::kUtf16Little : Encoding::kUtf16Big;
    start.clear();
  } else if (start.size() == 2 && (start[0] == '\0') != (start[1] == '\0')) {
    // Without a mark, UTF-16 shows in the zero half of a first character that is ASCII.
    encoding_ = start[1] == '\0' ? Encoding::kUtf16Little : Encoding::kUtf16Big;
  }
  for (const char c : start) decode(static_cast<std::uint8_t>(c), out);
}

void TextDecoder::decode(std::uint8_t byte, std::string& out) {
  if (encoding_ == Encoding::kBytes) return put(static_cast<char>(byte), out);
  if (held_.empty()) return held_.push_back(static_cast<char>(byte));
  const auto first = static_cast<std::uint8_t>(held_.front());
  held_.clear();
  put_unit(encoding_ == Encoding::kUtf16Big ? first << 8 | byte : byte << 8 | first, out);
}

void TextDecoder::put_unit(char32_t unit, std::string& out) {
  const bool is_low = (unit & 0xFC00) == 0xDC00;
  if (const char32_t high = std::exchange(high_surrogate_, 0); high != 0) {
    if (is_low) return put_code_point(0x10000 + ((high & 0x3FF) << 10 | (unit & 0x3FF)), out);
    put_code_point(kReplacement, out);
  }
  if ((unit & 0xFC00) == 0xD800) {
    high_surrogate_ = unit;
  } else {
    put_code_point(is_low ? kReplacement : unit, out);
  }
}

void TextDecoder::put_code_point(char32_t code, std::string& out) {
  if (code < 0x80) return put(static_cast<char>(code), out);
  int following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  put(static_cast<char>(0xFF80U >> following | code >> (6 * following)), out);
  while (following-- > 0) put(static_cast<char>(0x80 | (code >> (6 * following) & 0x3F)), out);
}

void TextDecoder::put(char c, std::string& out) {
  const bool ends_crlf = std::exchange(after_cr_, c == '\r') && c == '\n';
  if (!ends_crlf) out += c == '\r' ? '\n' : c;
}

std::string decode_text(std::span<const std::uint8_t> bytes) {
  std::string text;
  text.reserve(bytes.size());
  TextDecoder decoder;
  for (const std::uint8_t byte : bytes) decoder.feed(byte, text);
  decoder.finish(text);
  return text;
}

std::vector<std::string> split_lines(std::string_view text) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    const std::size_t length = std::min(text.find('\n'), text.size());
    lines.emplace_back(text.substr(0, length));
    text.remove_prefix(std::min(length + 1, text.size()));
  }
  return lines;
}

std::string_view hidden_character_remark(std::string_view line) {
  const auto has = [line](std::string_view bytes) {
    return line.find(bytes) != std::string_view::npos;
  };
  if (has("\xC2\xA0")) return " (the line has a no-break space, which is not a blank)";
  if (has("\xE2\x80\x8B") || has(kUtf8Mark)) return " (the line has a zero-width space)";
  if (has("\x1B")) return " (the line has a terminal's escape code)";
  return {};
}

std::string read_text(const std::string& path, std::size_t limit) {
  std::string text = decode_text(read_file(path, limit));
  if (text.find('\0') != std::string::npos) throw Error(path, "not a text file");
  // DOS editors end a file with Ctrl-Z.
  if (text.ends_with('\x1A')) text.pop_back();
  return text;
}

}  // namespace forthrex::host
