#include "emu/files/zip_archive.hpp"

#include <fmt/core.h>
#include <zip.h>

namespace forthrex::host {

bool looks_like_zip(std::span<const std::uint8_t> bytes) {
  return bytes.size() >= 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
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
    if (const char* name = zip_get_name(archive_.get(), i, 0)) names.emplace_back(name);
  }
  return names;
}

Bytes ZipArchive::extract(const std::string& name, std::size_t limit) const {
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
      zip_fopen(archive_.get(), name.c_str(), 0), zip_fclose);
  if (!file) fail(zip_strerror(archive_.get()));
  Bytes bytes(limit + 1);
  // The checksum is tested by the read that finds the end.
  for (std::size_t size = 0; size <= limit;) {
    const zip_int64_t count = zip_fread(file.get(), &bytes[size], bytes.size() - size);
    if (count < 0) fail(zip_file_strerror(file.get()));
    if (count == 0) return {bytes.data(), bytes.data() + size};
    size += count;
  }
  throw Error(path_, fmt::format("{} is over the limit of {}", name, describe_size(limit)));
}

}  // namespace forthrex::host
