#include "emu/session/file_server.hpp"

#include <algorithm>
#include <fstream>
#include <vector>

#include "emu/files/io/files.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::host {
namespace {

namespace fs = std::filesystem;

// The standard's THROW codes, which serve as I/O results.
constexpr std::int16_t kIoError = -37;
constexpr std::int16_t kNoSuchFile = -38;
constexpr std::uint64_t kLastPosition = 0xFFFFFFFF;

struct Refusal : Error {
  Refusal(std::string_view name, std::string_view cause, std::int16_t result = kIoError)
      : Error(name, cause), code(result) {}
  std::int16_t code;
};

struct FileResult {
  std::uint64_t number = 0;
  std::optional<std::string> record{};
};

class FileJob {
 public:
  FileJob(const Request& request, const FileRights& rights, SourceTable& sources)
      : rights_(rights),
        sources_(sources),
        from_(request.numbers[1]),
        position_(std::uint64_t{request.numbers[2]} << 16 | request.numbers[3]),
        count_(request.numbers[4]),
        name_(request.record),
        data_(request.second_record) {}

  FileResult run(FileOperation operation) {
    switch (operation) {
      case FileOperation::kOpenToRead: return {size_if_it_opens(existing(), std::ios::in)};
      case FileOperation::kOpenToWrite:
        return {size_if_it_opens(changeable(), std::ios::in | std::ios::out)};
      case FileOperation::kCreate: return create();
      case FileOperation::kRead: return read();
      case FileOperation::kReadLine: return read_line();
      case FileOperation::kWrite: return write();
      case FileOperation::kResize: return resize();
      case FileOperation::kDelete: return remove();
      case FileOperation::kRename: return rename();
      case FileOperation::kStatus: return status();
      case FileOperation::kLocate: return locate();
    }
    throw Refusal(name_, "the host has no such operation on files");
  }

 private:
  // The places that a name may mean: those where INCLUDE looks, in its order.
  [[nodiscard]] std::vector<fs::path> meanings(const std::string& name) const {
    if (name.empty() || name.find('\0') != std::string::npos) {
      throw Refusal(name, "this is not a file's name", kNoSuchFile);
    }
    std::vector<fs::path> paths;
    for (const std::string& path : sources_.places(name, from_, rights_.folder)) {
      paths.push_back(native_path(path));
    }
    return paths;
  }

  // The first meaning that lies in the folder once `..` and links have been followed.
  [[nodiscard]] std::optional<fs::path> in_folder(const std::string& name) const {
    if (rights_.folder.empty()) return std::nullopt;
    std::error_code error;
    const fs::path folder = fs::canonical(native_path(rights_.folder), error);
    if (error) return std::nullopt;
    for (const fs::path& path : meanings(name)) {
      const fs::path whole = fs::absolute(path, error);
      fs::path real = fs::canonical(whole, error);
      if (error) {  // The file may be yet to make, unless this is a link that leads nowhere.
        if (fs::is_symlink(whole, error)) continue;
        real = fs::canonical(whole.parent_path(), error) / whole.filename();
        if (error) continue;
      }
      const auto [outer, inner] =
          std::mismatch(folder.begin(), folder.end(), real.begin(), real.end());
      if (outer == folder.end() && inner != real.end() && real.filename() != "..") return real;
    }
    return std::nullopt;
  }

  // A file that the program has written comes before any other of its name.
  [[nodiscard]] fs::path found() const {
    std::vector<fs::path> paths = meanings(name_);
    if (const auto own = in_folder(name_)) paths.insert(paths.begin(), *own);
    for (const fs::path& path : paths) {
      if (file_exists(utf8_path(path))) return path;
    }
    throw Refusal(name_, "no such file", kNoSuchFile);
  }

  [[nodiscard]] fs::path existing() const { return plain(found()); }

  [[nodiscard]] fs::path plain(fs::path path) const {
    if (!fs::is_regular_file(path)) throw Refusal(name_, "this is not a plain file");
    return path;
  }

  [[nodiscard]] fs::path writable(const std::string& name) const {
    if (rights_.folder.empty()) throw Refusal(name, "writing needs --files FOLDER");
    const std::optional<fs::path> path = in_folder(name);
    if (!path) throw Refusal(name, "this is not in the folder " + rights_.folder);
    if (fs::exists(*path) && fs::hard_link_count(plain(*path)) > 1) {
      throw Refusal(name, "the file has another name, which may be outside the folder");
    }
    return *path;
  }

  [[nodiscard]] fs::path changeable() const {
    const fs::path seen = found();
    fs::path path = writable(name_);
    if (!fs::exists(path)) throw Refusal(utf8_path(seen), "this is not in " + rights_.folder);
    return path;
  }

  // To delete or rename a link's target would surprise, and the link itself may lie elsewhere.
  void refuse_link(const std::string& name, const fs::path& real) const {
    for (const fs::path& path : meanings(name)) {
      std::error_code ignored;
      if (fs::is_symlink(path, ignored) && fs::equivalent(path, real, ignored)) {
        throw Refusal(name, "this is a link");
      }
    }
  }

  [[nodiscard]] std::fstream open(const fs::path& path, std::ios::openmode mode) const {
    std::fstream file(path, mode | std::ios::binary);
    if (!file) throw Refusal(name_, "cannot open the file");
    return file;
  }

  [[nodiscard]] std::uint64_t size_if_it_opens(const fs::path& path,
                                               std::ios::openmode mode) const {
    open(path, mode).close();
    return fs::file_size(path);
  }

  [[nodiscard]] std::string bytes_at(std::uint64_t position, std::size_t count) const {
    std::fstream file = open(existing(), std::ios::in);
    std::string bytes(count, '\0');
    file.seekg(static_cast<std::streamoff>(position));
    file.read(bytes.data(), static_cast<std::streamsize>(count));
    if (file.bad()) throw Refusal(name_, "cannot read the file");
    bytes.resize(static_cast<std::size_t>(file.gcount()));
    return bytes;
  }

  void check_size(std::uint64_t size) const {
    if (size > kMaxWrittenFileSize) {
      throw Refusal(name_, "a file may grow to at most " + describe_size(kMaxWrittenFileSize));
    }
  }

  FileResult create() {
    const fs::path path = writable(name_);
    if (!rights_.rehearsal) open(path, std::ios::out | std::ios::trunc).close();
    return {};
  }

  FileResult read() {
    std::string bytes = bytes_at(position_, count_);
    return {position_ + bytes.size(), std::move(bytes)};
  }

  // A line that fills the buffer keeps its end for the next read, as the standard says.
  FileResult read_line() {
    std::string bytes = bytes_at(position_, count_ + 1);
    if (bytes.empty()) return {position_};
    const std::size_t feed = bytes.find('\n');
    const bool crlf = feed != std::string::npos && feed > 0 && bytes[feed - 1] == '\r';
    const std::size_t length = std::min({feed - (crlf ? 1 : 0), bytes.size(), count_});
    const std::size_t taken = feed != std::string::npos && length < count_ ? feed + 1 : length;
    bytes.resize(length);
    return {position_ + taken, std::move(bytes)};
  }

  FileResult write() {
    const std::uint64_t end = position_ + data_.size();
    check_size(end);
    if (rights_.rehearsal) return {end};
    std::fstream file = open(changeable(), std::ios::in | std::ios::out);
    file.seekp(static_cast<std::streamoff>(position_));
    file.write(data_.data(), static_cast<std::streamsize>(data_.size()));
    if (!file.flush()) throw Refusal(name_, "cannot write the file");
    return {end};
  }

  FileResult resize() {
    check_size(position_);
    if (!rights_.rehearsal) fs::resize_file(changeable(), position_);
    return {};
  }

  FileResult remove() {
    const fs::path path = changeable();
    refuse_link(name_, path);
    if (!rights_.rehearsal) fs::remove(path);
    return {};
  }

  FileResult rename() {
    const fs::path path = changeable();
    const fs::path other = writable(data_);
    refuse_link(name_, path);
    refuse_link(data_, other);
    if (!rights_.rehearsal) fs::rename(path, other);
    return {};
  }

  // R/W if the file may be changed, and otherwise R/O.
  FileResult status() {
    constexpr std::uint64_t kReadOnly = 1;
    constexpr std::uint64_t kReadWrite = 3;
    const fs::path path = found();
    return {path == in_folder(name_) ? kReadWrite : kReadOnly};
  }

  // For INCLUDE-FILE: the source, the lines before the position, and its offset in the next.
  FileResult locate() {
    const std::uint16_t source = sources_.install(read_source(utf8_path(existing())));
    const std::string before = bytes_at(0, std::min(position_, fs::file_size(existing())));
    const auto lines = static_cast<std::uint64_t>(std::ranges::count(before, '\n'));
    const std::size_t offset = std::min(before.size() - (before.rfind('\n') + 1), kMaxLineLength);
    return {std::uint64_t{source} << 16 | lines, encode_number(static_cast<std::uint16_t>(offset))};
  }

  const FileRights& rights_;
  SourceTable& sources_;
  std::uint16_t from_;
  std::uint64_t position_;
  std::size_t count_;
  std::string name_;
  std::string data_;
};

std::string encode_result(std::int16_t code, const FileResult& result) {
  const std::uint64_t number = std::min(result.number, kLastPosition);
  return encode_number(static_cast<std::uint16_t>(number)) +
         encode_number(static_cast<std::uint16_t>(number >> 16)) +
         encode_number(static_cast<std::uint16_t>(code)) +
         (result.record ? encode_record(*result.record) : encode_number(kNoMore));
}

}  // namespace

FileReply serve_file(const Request& request, const FileRights& rights, SourceTable& sources) {
  const auto operation = static_cast<FileOperation>(std::min<int>(request.numbers[0], UINT8_MAX));
  try {
    return {encode_result(0, FileJob(request, rights, sources).run(operation)), ""};
  } catch (const Refusal& refusal) {
    return {encode_result(refusal.code, {}), refusal.what()};
  } catch (const Error& error) {
    return {encode_result(kIoError, {}), error.what()};
  } catch (const std::system_error& error) {
    return {encode_result(kIoError, {}), Error(request.record, error.code().message()).what()};
  }
}

}  // namespace forthrex::host
