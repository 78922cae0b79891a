#include "emu/desktop/model/file_stamp.hpp"

#include <fmt/core.h>

#include <chrono>
#include <utility>

#include "emu/files/io/native_path.hpp"
#include "emu/files/zip_archive.hpp"

namespace forthrex::desktop {

FileStamp stamp_of(const std::string& path) {
  const std::filesystem::path file = host::native_path(host::file_holding(path));
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(file, error);
  if (error) {
    return {};
  }
  const auto written = std::filesystem::last_write_time(file, error).time_since_epoch();
  return {size, static_cast<std::int64_t>(written.count())};
}

std::string describe_age(const FileStamp& stamp) {
  using Time = std::filesystem::file_time_type;
  const auto age = Time::clock::now() - Time(Time::duration(stamp.written));
  const auto minutes = std::chrono::duration_cast<std::chrono::minutes>(age).count();
  for (const auto& [unit, length] : {std::pair{"day", 1440}, {"hour", 60}, {"minute", 1}}) {
    if (minutes >= length) {
      return fmt::format("{} {}{} ago", minutes / length, unit, minutes / length > 1 ? "s" : "");
    }
  }
  return "just now";
}

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::is_directory(host::native_path(path), ignored);
}

FileWatcher::FileWatcher(std::vector<std::string> paths)
    : paths_(std::move(paths)), reported_(read()), latest_(reported_) {}

std::vector<FileStamp> FileWatcher::read() const {
  std::vector<FileStamp> stamps;
  stamps.reserve(paths_.size());
  for (const std::string& path : paths_) {
    stamps.push_back(stamp_of(path));
  }
  return stamps;
}

bool FileWatcher::changed(double seconds) {
  constexpr double kInterval = 0.2;
  waited_ += seconds;
  if (waited_ < kInterval) {
    return false;
  }
  waited_ = 0;
  const std::vector<FileStamp> before = std::exchange(latest_, read());
  return before == latest_ && std::exchange(reported_, latest_) != latest_;
}

}  // namespace forthrex::desktop
