// Asks for a file to open or to write.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace forthrex::desktop {

struct FileRequest {
  std::string title;
  std::vector<std::string> extensions;  // In lower case, with the dot.
  std::string folder;                   // "" for the last one used.
  std::string suggested_name;           // Given only when the file is to be written.
  std::function<void(const std::string& path)> chosen;
  bool wants_folder = false;  // The files are then only shown.
};

class FileDialog {
 public:
  void ask(FileRequest request);
  void draw();

 private:
  struct Entry {
    std::string name;
    bool folder = false;
  };

  [[nodiscard]] bool saving() const { return !request_.suggested_name.empty(); }
  void enter(const std::string& folder);
  void draw_entries();
  // A folder is entered, unless one is wanted and this is the last word.
  void accept(bool finally);

  FileRequest request_;
  std::string folder_;
  std::vector<Entry> entries_;
  std::string name_;
  std::string warning_;
  std::string to_replace_;
  bool opening_ = false;
  bool focus_name_ = false;
  bool all_files_ = false;
};

}  // namespace forthrex::desktop
