// Forth blocks on disk, in the plain form that other Forths use: block n is the 1,024 bytes at
// offset n * 1,024.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace forthrex::host {

class BlockFile {
 public:
  static constexpr std::size_t kBlockSize = 1024;
  static constexpr std::size_t kMaxBlocks = 4096;

  // The file need not exist until the first write. Throws Error.
  explicit BlockFile(std::string path);

  // Nothing for a block past the end of the file.
  [[nodiscard]] std::optional<std::string> read(std::size_t block) const;

  // Replaces the whole file atomically. Throws Error, and then nothing has changed.
  void write(std::size_t block, std::string_view bytes);

 private:
  [[nodiscard]] std::string contents() const;

  std::string path_;
  std::string blocks_;
};

}  // namespace forthrex::host
