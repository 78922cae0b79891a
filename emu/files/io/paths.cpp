#include "emu/files/io/paths.hpp"

#include "emu/files/io/error.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/process.hpp"

namespace forthrex::host {

bool file_exists(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::exists(native_path(path), ignored);
}

std::string path_beside(const std::string& from, const std::string& name) {
  const std::filesystem::path joined = native_path(from).parent_path() / native_path(name);
  // Dropping `folder/..` reads better, but names another file if the folder is a link.
  const std::filesystem::path tidy = joined.lexically_normal();
  std::error_code ignored;
  return utf8_path(std::filesystem::equivalent(tidy, joined, ignored) ? tidy : joined);
}

std::string canonical_path(const std::string& path) {
  std::error_code error;
  const std::filesystem::path real = std::filesystem::weakly_canonical(native_path(path), error);
  return error ? path : utf8_path(real);
}

void refuse_to_replace(const std::string& input, const std::string& output) {
  std::error_code ignored;
  if (std::filesystem::is_regular_file(native_path(output), ignored) &&
      std::filesystem::equivalent(native_path(input), native_path(output), ignored)) {
    throw Error(output, "this is an input, so it cannot be written over");
  }
}

std::string user_data_folder() {
  if (const std::string xdg = environment("XDG_DATA_HOME"); !xdg.empty()) return xdg + "/forthrex";
#if defined(_WIN32)
  return environment("APPDATA") + "/forthrex";
#elif defined(__APPLE__)
  return environment("HOME") + "/Library/Application Support/forthrex";
#else
  return environment("HOME") + "/.local/share/forthrex";
#endif
}

void make_parent_folder(const std::string& path) {
  const std::filesystem::path folder = native_path(path).parent_path();
  std::error_code error;
  if (!folder.empty()) std::filesystem::create_directories(folder, error);
  if (error) throw Error(utf8_path(folder), "cannot make the folder: " + error.message());
}

}  // namespace forthrex::host
