// Takes paths apart as text. Either slash ends a folder's name, so that a path that was written on
// one system reads the same on another.
#pragma once

#include <string>
#include <string_view>

#include "emu/files/io/letter_case.hpp"

namespace forthrex::host {

// "games/" of "games/Rocks.FS"; empty if the path has no folder.
inline std::string folder_of(std::string_view path) {
  return std::string(path.substr(0, path.find_last_of("/\\") + 1));
}

// "Rocks.FS".
inline std::string file_name_of(std::string_view path) {
  return std::string(path.substr(folder_of(path).size()));
}

// "Rocks". The dot that starts the name of a hidden file begins no extension.
inline std::string stem_of(std::string_view path) {
  const std::string name = file_name_of(path);
  const std::size_t dot = name.rfind('.');
  return dot == 0 || name == ".." ? name : name.substr(0, dot);
}

// ".fs", in lower case; empty if there is none.
inline std::string extension_of(std::string_view path) {
  return lower_case(file_name_of(path).substr(stem_of(path).size()));
}

// The path with another extension, which includes its dot.
inline std::string with_extension(std::string_view path, std::string_view extension) {
  return folder_of(path).append(stem_of(path)).append(extension);
}

}  // namespace forthrex::host
