// The lines typed at earlier prompts. A file that fails is reported once and then left alone, since
// a prompt is more use without a history than not at all.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace forthrex::cli {

class HistoryFile {
 public:
  static constexpr int kLines = 1000;

  // With no path, nothing is kept.
  explicit HistoryFile(std::string path = {}) : path_(std::move(path)) {}

  [[nodiscard]] std::vector<std::string> read();
  void append(const std::string& line);

 private:
  void give_up(const char* cause);

  std::string path_;
};

}  // namespace forthrex::cli
