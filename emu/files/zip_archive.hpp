#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "emu/files/io/files.hpp"

struct zip;

namespace forthrex::host {

bool looks_like_zip(std::span<const std::uint8_t> bytes);

// An archive in memory. Failures throw Error, naming `path`.
class ZipArchive {
 public:
  ZipArchive(std::string path, Bytes bytes);

  [[nodiscard]] std::vector<std::string> names() const;
  // Stops at the limit, whatever size the archive claims.
  [[nodiscard]] Bytes extract(const std::string& name, std::size_t limit) const;

 private:
  [[noreturn]] void fail(const char* cause) const;

  std::string path_;
  Bytes bytes_;
  std::unique_ptr<zip, void (*)(zip*)> archive_;
};

}  // namespace forthrex::host
