#include "emu/desktop/dialogs/file_dialog.hpp"

#include <SDL_stdinc.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "emu/desktop/dialogs/modal.hpp"
#include "emu/desktop/widgets.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/path_parts.hpp"

namespace forthrex::desktop {
namespace {

namespace fs = std::filesystem;

std::string home_folder() {
  const char* home = SDL_getenv("HOME");
  home = home != nullptr ? home : SDL_getenv("USERPROFILE");
  return home != nullptr ? home : ".";
}

bool has_extension(const std::string& path, const std::vector<std::string>& extensions) {
  return std::ranges::find(extensions, host::extension_of(path)) != extensions.end();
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
  const fs::path path = fs::canonical(host::native_path(folder), error);
  fs::directory_iterator files(path, error);
  focus_name_ = true;
  if (error) {
    warning_ = folder + ": " + error.message();
    return;
  }
  folder_ = host::utf8_path(path);
  warning_.clear();
  entries_.clear();
  for (; !error && files != fs::directory_iterator(); files.increment(error)) {
    std::error_code ignored;
    Entry entry{host::utf8_path(files->path().filename()), files->is_directory(ignored)};
    if (all_files_ || (!entry.name.starts_with('.') &&
                       (entry.folder || has_extension(entry.name, request_.extensions)))) {
      entries_.push_back(std::move(entry));
    }
  }
  std::ranges::sort(entries_, [](const Entry& a, const Entry& b) {
    return a.folder != b.folder ? a.folder : SDL_strcasecmp(a.name.c_str(), b.name.c_str()) < 0;
  });
}

void FileDialog::accept(bool finally) {
  fs::path path = name_.starts_with("~/")
                      ? host::native_path(home_folder()) / host::native_path(name_.substr(2))
                      : host::native_path(folder_) / host::native_path(name_);
  std::error_code ignored;
  const bool names_folder = fs::is_directory(path, ignored);
  if (request_.wants_folder && !names_folder) {
    warning_ = "That is not a folder.";
    focus_name_ = true;
    return;
  }
  if (names_folder && !(request_.wants_folder && finally)) {
    name_ = request_.suggested_name;
    enter(host::utf8_path(path));
    return;
  }
  if (saving() && !has_extension(name_, request_.extensions)) {
    path += request_.extensions.front();
  }
  const bool exists = fs::exists(path, ignored);
  focus_name_ = true;
  if (!saving() && !exists) {
    warning_ = "There is no such file.";
  } else if (saving() && exists && to_replace_ != host::utf8_path(path)) {
    to_replace_ = host::utf8_path(path);
    warning_ = "That file exists. Save again to replace it.";
  } else {
    ImGui::CloseCurrentPopup();
    request_.chosen(host::utf8_path(path.lexically_normal()));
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
      if (twice || (clicked && entry.folder == request_.wants_folder)) {
        name_ = entry.name;
        chosen = twice;
      }
      text(entry.folder ? entry.name + "/" : entry.name, entry.folder            ? colour::kAccent
                                                         : request_.wants_folder ? colour::kDim
                                                                                 : colour::kText);
    });
    ImGui::EndTable();
  }
  if (chosen) {
    accept(false);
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
  const bool entered =
      text_field("##name",
                 request_.wants_folder ? "This folder, or the name or path of another"
                                       : "File name, or a whole path",
                 name_);
  if (ImGui::Button(saving()                ? "Save"
                    : request_.wants_folder ? "Choose"
                                            : "Open",
                    {em(6), 0}) ||
      entered) {
    accept(true);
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
