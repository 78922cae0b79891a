#include "emu/files/block_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/files/io/files.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::host {

BlockFile::BlockFile(std::string path) : path_(std::move(path)), blocks_(contents()) {}

std::string BlockFile::contents() const {
  if (!file_exists(path_)) return {};
  const Bytes bytes = read_file(path_, kMaxBlocks * kBlockSize);
  if (bytes.size() % kBlockSize != 0) {
    throw Error(path_, "not a block file: its size is no multiple of 1,024 bytes");
  }
  return {bytes.begin(), bytes.end()};
}

std::optional<std::string> BlockFile::read(std::size_t block) const {
  if (block >= blocks_.size() / kBlockSize) return std::nullopt;
  return blocks_.substr(block * kBlockSize, kBlockSize);
}

void BlockFile::write(std::size_t block, std::string_view bytes) {
  if (block >= kMaxBlocks) {
    throw Error(path_, fmt::format("block {} is past the last, {}", block, kMaxBlocks - 1));
  }
  if (bytes.size() != kBlockSize) throw Error(path_, "a block must be 1,024 bytes");
  // Start from the file as it is now, to keep the blocks that another program has written.
  std::string blocks = contents();
  blocks.resize(std::max(blocks.size(), (block + 1) * kBlockSize), ' ');
  blocks.replace(block * kBlockSize, kBlockSize, bytes);
  write_file(path_, blocks);
  blocks_ = std::move(blocks);
}

}  // namespace forthrex::host
