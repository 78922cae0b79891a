#include "emu/files/io/files.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <cstdio>
#include <memory>
#include <utility>

#include "emu/files/io/native_path.hpp"

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#else
#include <unistd.h>
#endif

namespace forthrex::host {
namespace {

namespace fs = std::filesystem;

struct FileCloser {
  void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
};
using File = std::unique_ptr<std::FILE, FileCloser>;

File open_file(const fs::path& path, std::string_view mode) {
#ifdef _WIN32
  // The C library that every Windows has does not know the mode x.
  if (mode == "wbx") {
    const int file =
        _wopen(path.c_str(), O_WRONLY | O_BINARY | O_CREAT | O_EXCL, S_IREAD | S_IWRITE);
    return File(file >= 0 ? _fdopen(file, "wb") : nullptr);
  }
  return File(_wfopen(path.c_str(), std::wstring(mode.begin(), mode.end()).c_str()));
#else
  return File(std::fopen(path.c_str(), std::string(mode).c_str()));
#endif
}

bool reach_disk(std::FILE* file) {
#ifdef _WIN32
  return _commit(_fileno(file)) == 0;
#else
  return fsync(fileno(file)) == 0 || errno == EINVAL;
#endif
}

std::error_code last_error() { return {errno, std::generic_category()}; }

[[noreturn]] void fail(const std::string& path, std::string_view verb, std::error_code cause) {
  throw Error(path, fmt::format("cannot {}: {}", verb, cause.message()));
}

// Makes a new file beside the target, under a name that no other writer holds.
File create_beside(const fs::path& target, fs::path& name) {
  for (int attempt = 0;; ++attempt) {
    name = target.parent_path() / fmt::format(".forthrex-{}.tmp", attempt);
    if (File file = open_file(name, "wbx"); file || errno != EEXIST) return file;
  }
}

}  // namespace

std::string describe_size(std::size_t bytes) {
  if (bytes != 0 && bytes % kMiB == 0) return fmt::format("{} MiB", bytes / kMiB);
  if (bytes != 0 && bytes % kKiB == 0) return fmt::format("{} KiB", bytes / kKiB);
  return fmt::format("{} byte{}", bytes, bytes == 1 ? "" : "s");
}

Bytes read_file(const std::string& path, std::size_t limit) {
  constexpr std::size_t kChunk = 64 * kKiB;
  const File file = open_file(native_path(path), "rb");
  if (!file) fail(path, "read", last_error());
  Bytes bytes;
  for (std::size_t count = kChunk; count == kChunk;) {
    const std::size_t size = bytes.size();
    bytes.resize(size + kChunk);
    count = std::fread(&bytes[size], 1, kChunk, file.get());
    bytes.resize(size + count);
    if (bytes.size() > limit) {
      throw Error(path, fmt::format("the file is over the limit of {}", describe_size(limit)));
    }
  }
  if (std::ferror(file.get()) != 0) fail(path, "read", last_error());
  return bytes;
}

OutputFile::OutputFile(std::string path) : path_(std::move(path)) {
  std::error_code ignored;
  fs::path target = native_path(path_);
  const fs::file_status old = fs::status(target, ignored);
  if (fs::exists(old)) {
    // Opening it shows whether the user may write it; renaming would only ask the folder.
    File file = open_file(target, "ab");
    check(file != nullptr);
    // /dev/stdout and its kind may lead to a regular file, which someone else has open.
    if (!fs::is_regular_file(old) || path_.starts_with("/dev/std") ||
        path_.starts_with("/dev/fd/")) {
      file_ = file.release();
      return;
    }
    if (fs::path real = fs::canonical(target, ignored); !real.empty()) target = std::move(real);
  }
  fs::path temporary;
  File file = create_beside(target, temporary);
  check(file != nullptr);
  if (fs::exists(old)) fs::permissions(temporary, old.permissions(), ignored);
  target_ = utf8_path(target);
  temporary_ = utf8_path(temporary);
  file_ = file.release();
}

OutputFile::~OutputFile() {
  File(file_).reset();
  std::error_code ignored;
  if (!temporary_.empty()) fs::remove(native_path(temporary_), ignored);
}

void OutputFile::check(bool succeeded) const {
  if (!succeeded) fail(path_, "write", last_error());
}

void OutputFile::append(std::span<const std::uint8_t> bytes) {
  check(bytes.empty() || std::fwrite(bytes.data(), 1, bytes.size(), file_) == bytes.size());
}

void OutputFile::rewrite_start(std::span<const std::uint8_t> bytes) {
  if (temporary_.empty()) return;
  check(std::fseek(file_, 0, SEEK_SET) == 0);
  append(bytes);
  check(std::fseek(file_, 0, SEEK_END) == 0);
}

void OutputFile::commit() {
  check(std::fflush(file_) == 0);
  if (temporary_.empty()) return;
  check(reach_disk(file_));
  check(std::fclose(std::exchange(file_, nullptr)) == 0);
  std::error_code cause;
  fs::rename(native_path(temporary_), native_path(target_), cause);
  if (cause) fail(path_, "write", cause);
  temporary_.clear();
}

void write_file(const std::string& path, std::span<const std::uint8_t> bytes) {
  OutputFile file(path);
  file.append(bytes);
  file.commit();
}

void write_file(const std::string& path, std::string_view text) {
  write_file(path, bytes_of(text));
}

}  // namespace forthrex::host
