// Bounded reads and atomic writes. Paths are UTF-8. Failures throw Error, naming the file.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "emu/files/io/error.hpp"

namespace forthrex::host {

using Bytes = std::vector<std::uint8_t>;

inline constexpr std::size_t kKiB = 1024;
inline constexpr std::size_t kMiB = 1024 * kKiB;

inline std::span<const std::uint8_t> bytes_of(std::string_view text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

// Refuses a file of more than `limit` bytes without reading the rest.
Bytes read_file(const std::string& path, std::size_t limit);

// A file that is written in pieces, and takes the place of the old one only on commit. Whatever
// stops the program, the path holds either its old contents or all of the new.
// A device or a pipe is written directly.
class OutputFile {
 public:
  explicit OutputFile(std::string path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void append(std::span<const std::uint8_t> bytes);
  // Replaces the first bytes, such as a header with a size. On a device or pipe it does nothing.
  void rewrite_start(std::span<const std::uint8_t> bytes);
  void commit();

  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  void check(bool succeeded) const;

  std::string path_;
  std::string target_;     // The path, after any links.
  std::string temporary_;  // Empty when writing directly.
  std::FILE* file_ = nullptr;
};

// These write a whole OutputFile.
void write_file(const std::string& path, std::span<const std::uint8_t> bytes);
void write_file(const std::string& path, std::string_view text);

// "48 KiB" or "4 MiB" where that is exact, else "100 bytes".
std::string describe_size(std::size_t bytes);

}  // namespace forthrex::host
