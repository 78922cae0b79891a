#include "emu/desktop/model/settings_file.hpp"

#include <fmt/core.h>

#include <utility>

#include "emu/desktop/model/folders.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"

namespace forthrex::desktop {
namespace {

constexpr std::size_t kLargestFile = 4 * host::kMiB;

}  // namespace

SettingsFile::SettingsFile(std::string path) : path_(std::move(path)) {
  if (!host::file_exists(path_)) {
    return;
  }
  try {
    saved_ = settings = parse_settings(host::read_text(path_, kLargestFile));
  } catch (const host::Error& error) {
    set_aside(error.what());
  } catch (const std::runtime_error& error) {
    set_aside(fmt::format("{}: {}", path_, error.what()));
  }
}

void SettingsFile::set_aside(const std::string& cause) {
  complaint = cause + ". Using the default settings";
  try {
    const std::string copy = unused_path(path_, ".bak");
    host::write_file(copy, host::read_file(path_, kLargestFile));
    host::write_file(path_, format_settings(settings));
    complaint += fmt::format("; the old file is now {}.", host::file_name_of(copy));
  } catch (const host::Error&) {
    writable_ = false;
    complaint += ", which will not be saved.";
  }
}

void SettingsFile::save() {
  if (writable_ && settings != saved_) {
    writable_ = false;
    host::make_parent_folder(path_);
    host::write_file(path_, format_settings(settings));
    saved_ = settings;
    writable_ = true;
  }
}

}  // namespace forthrex::desktop
