#include "emu/desktop/dialogs/file_dialog.hpp"

#include <SDL_stdinc.h>

#include <algorithm>
#include <filesystem>
#include <optional>
#include <utility>

#include "emu/desktop/dialogs/modal.hpp"
#include "emu/desktop/widgets.hpp"

namespace forthrex::desktop {
namespace {

namespace fs = std::filesystem;

std::string home_folder() {
  const char* home = SDL_getenv("HOME");
  home = home != nullptr ? home : SDL_getenv("USERPROFILE");
  return home != nullptr ? home : ".";
}

bool has_extension(const fs::path& path, const std::vector<std::string>& extensions) {
  return std::ranges::any_of(extensions, [&](const std::string& extension) {
    return SDL_strcasecmp(path.extension().string().c_str(), extension.c_str()) == 0;
  });
}

}  // namespace

void FileDialog::ask(FileRequest request) {
  request_ = std::move(request);
  name_ = request_.suggested_name;
  to_replace_.clear();
  opening_ = true;
  enter(!request_.folder.empty() ? request_.folder : !folder_.empty() ? folder_ : ".");
}

void FileDialog::enter(const std::string& folder) {
  std::error_code error;
  const fs::path path = fs::canonical(folder, error);
  fs::directory_iterator files(path, error);
  focus_name_ = true;
  if (error) {
    warning_ = folder + ": " + error.message();
    return;
  }
  folder_ = path.string();
  warning_.clear();
  entries_.clear();
  for (; !error && files != fs::directory_iterator(); files.increment(error)) {
    std::error_code ignored;
    Entry entry{files->path().filename().string(), files->is_directory(ignored)};
    if (all_files_ || (!entry.name.starts_with('.') &&
                       (entry.folder || has_extension(files->path(), request_.extensions)))) {
      entries_.push_back(std::move(entry));
    }
  }
  std::ranges::sort(entries_, [](const Entry& a, const Entry& b) {
    return a.folder != b.folder ? a.folder : SDL_strcasecmp(a.name.c_str(), b.name.c_str()) < 0;
  });
}

void FileDialog::accept() {
  fs::path path = name_.starts_with("~/") ? fs::path(home_folder()) / name_.substr(2)
                                          : fs::path(folder_) / name_;
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) {
    name_ = request_.suggested_name;
    enter(path.string());
    return;
  }
  if (saving() && !has_extension(path, request_.extensions)) {
    path += request_.extensions.front();
  }
  const bool exists = fs::exists(path, ignored);
  focus_name_ = true;
  if (!saving() && !exists) {
    warning_ = "There is no such file.";
  } else if (saving() && exists && to_replace_ != path.string()) {
    to_replace_ = path.string();
    warning_ = "That file exists. Save again to replace it.";
  } else {
    ImGui::CloseCurrentPopup();
    request_.chosen(path.lexically_normal().string());
  }
}

void FileDialog::draw_entries() {
  bool chosen = false;
  if (begin_table("files", {{"", -1}},
                  ImGui::GetContentRegionAvail().y - 2 * ImGui::GetFrameHeightWithSpacing())) {
    visible_rows(entries_.size(), [&](std::size_t row) {
      const Entry& entry = entries_[row];
      const bool clicked = selectable_row(static_cast<int>(row), entry.name == name_);
      const bool twice = ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(0);
      if (twice || (clicked && !entry.folder)) {
        name_ = entry.name;
        chosen = twice;
      }
      text(entry.folder ? entry.name + "/" : entry.name,
           entry.folder ? colour::kAccent : colour::kText);
    });
    ImGui::EndTable();
  }
  if (chosen) {
    accept();
  }
}

void FileDialog::draw() {
  const std::string title = request_.title + "###file";
  if (std::exchange(opening_, false)) {
    ImGui::OpenPopup(title.c_str());
  }
  if (!begin_modal(title.c_str(), {44, 32})) {
    return;
  }
  if (ImGui::Button("↑ Up")) {
    enter(folder_ + "/..");
  }
  ImGui::SameLine();
  if (ImGui::Button("Home")) {
    enter(home_folder());
  }
  ImGui::SameLine();
  text(folder_, colour::kDim);
  draw_entries();

  if (std::exchange(focus_name_, false)) {
    ImGui::SetKeyboardFocusHere();
  }
  const bool entered = text_field("##name", "File name, or a whole path", name_);
  if (ImGui::Button(saving() ? "Save" : "Open", {em(6), 0}) || entered) {
    accept();
  }
  ImGui::SameLine();
  if (ImGui::Button("Cancel", {em(6), 0})) {
    ImGui::CloseCurrentPopup();
  }
  ImGui::SameLine();
  if (ImGui::Checkbox("All files", &all_files_)) {
    enter(folder_);
  }
  ImGui::SameLine();
  text(warning_, colour::kError);
  ImGui::EndPopup();
}

}  // namespace forthrex::desktop
