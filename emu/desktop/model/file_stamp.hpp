// Notices that files have changed, without reading them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace forthrex::desktop {

// All zero for a file that is not there.
struct FileStamp {
  std::uint64_t size = 0;
  std::int64_t written = 0;  // In the file system's own ticks.

  bool operator==(const FileStamp&) const = default;
};

// For a file in an archive, it is the archive's.
[[nodiscard]] FileStamp stamp_of(const std::string& path);
// Such as "5 minutes ago".
[[nodiscard]] std::string describe_age(const FileStamp& stamp);
[[nodiscard]] bool is_folder(const std::string& path);

class FileWatcher {
 public:
  FileWatcher() = default;
  explicit FileWatcher(std::vector<std::string> paths);

  // Lets this much time pass. True once for each change, when the files have been left alone for a
  // moment: a build writes several, and may delete them first.
  [[nodiscard]] bool changed(double seconds);

 private:
  [[nodiscard]] std::vector<FileStamp> read() const;

  std::vector<std::string> paths_;
  std::vector<FileStamp> reported_;
  std::vector<FileStamp> latest_;
  double waited_ = 0;
};

}  // namespace forthrex::desktop
