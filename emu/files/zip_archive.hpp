// Zip archives. A file inside one has a path too: "games.zip#Commercial/Spike.bin".
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "emu/files/io/files.hpp"

struct zip;

namespace forthrex::host {

bool looks_like_zip(std::span<const std::uint8_t> bytes);
// Whether the name is that of a cartridge image: .bin, .vec or .gam.
bool is_image_name(const std::string& name);

// Failures throw Error, naming `path`.
class ZipArchive {
 public:
  // Reads only as much of the file as it is asked for.
  explicit ZipArchive(std::string path);
  ZipArchive(std::string path, Bytes bytes);

  // Without the files of attributes that macOS adds.
  [[nodiscard]] std::vector<std::string> names() const;
  // Stops at the limit, whatever size the archive claims.
  [[nodiscard]] Bytes extract(const std::string& name, std::size_t limit) const;

 private:
  [[noreturn]] void fail(const char* cause) const;

  std::string path_;
  Bytes bytes_;
  std::unique_ptr<zip, void (*)(zip*)> archive_;
};

struct MemberPath {
  std::string archive;
  std::string name;

  [[nodiscard]] std::string joined() const { return archive + '#' + name; }
};

// Nothing for the path of a plain file.
std::optional<MemberPath> split_member_path(const std::string& path);
// The file on the disk: the path itself, or the archive.
std::string file_holding(const std::string& path);
Bytes read_file_or_member(const std::string& path, std::size_t limit);

}  // namespace forthrex::host
