#include "emu/files/zip_archive.hpp"

#include <fmt/core.h>
#include <zip.h>

#include <algorithm>

#include "emu/files/io/path_parts.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::host {

bool looks_like_zip(std::span<const std::uint8_t> bytes) {
  return bytes.size() >= 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
}

bool is_image_name(const std::string& name) {
  const std::string extension = extension_of(name);
  return extension == ".bin" || extension == ".vec" || extension == ".gam";
}

ZipArchive::ZipArchive(std::string path) : path_(std::move(path)), archive_(nullptr, zip_discard) {
  int code = 0;
  archive_.reset(zip_open(path_.c_str(), ZIP_RDONLY, &code));
  if (!archive_) {
    zip_error_t error;
    zip_error_init_with_code(&error, code);
    const std::string cause = zip_error_strerror(&error);
    zip_error_fini(&error);
    fail(cause.c_str());
  }
}

ZipArchive::ZipArchive(std::string path, Bytes bytes)
    : path_(std::move(path)), bytes_(std::move(bytes)), archive_(nullptr, zip_discard) {
  if (bytes_.empty()) fail("the file is empty");
  zip_error_t error;
  zip_error_init(&error);
  const std::unique_ptr<zip_error_t, void (*)(zip_error_t*)> error_owner(&error, zip_error_fini);
  zip_source_t* source = zip_source_buffer_create(bytes_.data(), bytes_.size(), 0, &error);
  if (source != nullptr) archive_.reset(zip_open_from_source(source, ZIP_RDONLY, &error));
  if (!archive_) {
    zip_source_free(source);
    fail(zip_error_strerror(&error));
  }
}

void ZipArchive::fail(const char* cause) const {
  throw Error(path_, fmt::format("cannot unzip: {}", cause));
}

std::vector<std::string> ZipArchive::names() const {
  std::vector<std::string> names;
  for (zip_int64_t i = 0; i < zip_get_num_entries(archive_.get(), 0); ++i) {
    const char* name = zip_get_name(archive_.get(), i, 0);
    if (name != nullptr && !std::string_view(name).starts_with("__MACOSX/") &&
        !file_name_of(name).starts_with("._")) {
      names.emplace_back(name);
    }
  }
  return names;
}

Bytes ZipArchive::extract(const std::string& name, std::size_t limit) const {
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
      zip_fopen(archive_.get(), name.c_str(), 0), zip_fclose);
  if (!file) fail(fmt::format("{}: {}", name, zip_strerror(archive_.get())).c_str());
  Bytes bytes;
  // The checksum is tested by the read that finds the end.
  for (std::size_t size = 0; size <= limit;) {
    bytes.resize(std::min(2 * size + 64 * kKiB, limit + 1));
    const zip_int64_t count = zip_fread(file.get(), &bytes[size], bytes.size() - size);
    if (count < 0) fail(zip_file_strerror(file.get()));
    if (count == 0) return {bytes.data(), bytes.data() + size};
    size += count;
  }
  throw Error(path_, fmt::format("{} is over the limit of {}", name, describe_size(limit)));
}

std::optional<MemberPath> split_member_path(const std::string& path) {
  constexpr std::string_view kJoin = ".zip#";
  const std::size_t at = lower_case(path).find(kJoin);
  if (at == std::string::npos || file_exists(path)) return std::nullopt;
  return MemberPath{path.substr(0, at + kJoin.size() - 1), path.substr(at + kJoin.size())};
}

std::string file_holding(const std::string& path) {
  const auto member = split_member_path(path);
  return member ? member->archive : path;
}

Bytes read_file_or_member(const std::string& path, std::size_t limit) {
  const auto member = split_member_path(path);
  return member ? ZipArchive(member->archive).extract(member->name, limit) : read_file(path, limit);
}

}  // namespace forthrex::host
