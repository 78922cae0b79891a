// Keeps the settings on disk.
#pragma once

#include <string>

#include "emu/desktop/model/settings.hpp"

namespace forthrex::desktop {

class SettingsFile {
 public:
  // A file that cannot be used gives the defaults and a complaint. It is first copied to a name
  // ending in .bak; failing that, it is never overwritten.
  explicit SettingsFile(std::string path);

  Settings settings;
  std::string complaint;

  [[nodiscard]] const std::string& path() const { return path_; }
  // Writes the file if the settings have changed. Throws host::Error, once.
  void save();

 private:
  void set_aside(const std::string& cause);

  std::string path_;
  Settings saved_;
  bool writable_ = true;
};

}  // namespace forthrex::desktop
