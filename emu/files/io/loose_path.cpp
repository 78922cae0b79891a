#include "emu/files/io/loose_path.hpp"

#include <algorithm>

#include "emu/files/io/letter_case.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::host {
namespace {

// If several would do, none is chosen.
std::filesystem::path entry_in_any_case(const std::filesystem::path& folder,
                                        const std::filesystem::path& name) {
  std::error_code ignored;
  if (std::filesystem::exists(folder / name, ignored)) return folder / name;
  std::filesystem::path found;
  for (const auto& entry :
       std::filesystem::directory_iterator(folder.empty() ? "." : folder, ignored)) {
    const std::filesystem::path candidate = entry.path().filename();
    if (!equal_ignoring_case(utf8_path(candidate), utf8_path(name))) continue;
    if (!found.empty()) return folder / name;
    found = candidate;
  }
  return folder / (found.empty() ? name : found);
}

}  // namespace

std::string find_beside(const std::string& from, const std::string& name) {
  std::string path = path_beside(from, name);
  if (file_exists(path)) return path;
  std::string forward = name;
  std::ranges::replace(forward, '\\', '/');
  std::filesystem::path found;
  for (const std::filesystem::path& part : native_path(path_beside(from, forward))) {
    found = entry_in_any_case(found, part);
  }
  return utf8_path(found);
}

}  // namespace forthrex::host
