// A folder that lasts as long as a test.
#pragma once

#include <filesystem>
#include <iterator>
#include <random>
#include <string>

namespace forthrex::test {

class ScratchFolder {
 public:
  ScratchFolder() {
    do {
      root_ = std::filesystem::temp_directory_path() /
              ("forthrex-test-" + std::to_string(std::random_device()()));
    } while (!std::filesystem::create_directory(root_));
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(root_, ignored);
  }

  [[nodiscard]] std::string operator/(const std::string& name) const {
    return (root_ / name).generic_string();
  }
  [[nodiscard]] std::ptrdiff_t file_count() const {
    return std::distance(std::filesystem::directory_iterator(root_), {});
  }

 private:
  std::filesystem::path root_;
};

}  // namespace forthrex::test
