#include "emu/desktop/model/lesson_shelf.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "emu/desktop/model/assets.hpp"
#include "emu/desktop/model/folders.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"

namespace forthrex::desktop {
namespace {

bool is_lesson(const std::string& path) {
  return host::extension_of(path) == learn::kLessonExtension;
}

std::vector<Asset> built_in_lessons() {
  std::vector<Asset> assets = built_in_assets();
  std::erase_if(assets, [](const Asset& asset) { return !is_lesson(std::string(asset.path)); });
  return assets;
}

std::string short_lesson_name(std::string_view path) {
  const std::string stem = host::stem_of(path);
  return stem.substr(stem.find('-') + 1);
}

std::vector<std::string> lesson_files_in(const std::string& folder) {
  std::vector<std::string> paths;
  std::error_code error;
  for (std::filesystem::directory_iterator file(host::native_path(folder), error), end;
       !error && file != end; file.increment(error)) {
    const std::u8string name = file->path().filename().u8string();
    const std::string path = folder + "/" + std::string(name.begin(), name.end());
    if (is_lesson(path) && !name.starts_with('.')) {
      paths.push_back(path);
    }
  }
  std::ranges::sort(paths);
  return paths;
}

}  // namespace

std::string lessons_folder() { return host::user_data_folder() + "/lessons"; }

std::vector<ShelvedLesson> list_lessons(const std::string& folder) {
  std::vector<ShelvedLesson> shelf;
  for (const Asset& asset : built_in_lessons()) {
    shelf.push_back({std::string(asset.path), {}, {}});
  }
  for (const std::string& path : lesson_files_in(folder)) {
    shelf.push_back({path, {}, {}});
  }
  for (ShelvedLesson& entry : shelf) {
    try {
      entry.lesson = load_lesson(entry.name);
    } catch (const host::Error& error) {
      entry.error = error.what();
    }
  }
  return shelf;
}

learn::Lesson load_lesson(const std::string& name) {
  if (is_lesson(name) && host::file_exists(name)) {
    return learn::parse_lesson(name, host::read_text(name, host::kMiB));
  }
  std::string names;
  for (const Asset& asset : built_in_lessons()) {
    if (asset.path == name || short_lesson_name(asset.path) == name) {
      return learn::parse_lesson(std::string(asset.path), host::decode_text(asset.bytes));
    }
    names += (names.empty() ? "" : ", ") + short_lesson_name(asset.path);
  }
  throw host::Error(name, is_lesson(name) ? "there is no such file"
                                          : fmt::format("not a {} file, nor one of {}",
                                                        learn::kLessonExtension, names));
}

}  // namespace forthrex::desktop
