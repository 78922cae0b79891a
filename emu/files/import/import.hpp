// Turns a drawing or a recording into Forth source for the vectrex package.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::host::importing {

inline constexpr std::size_t kMostLines = 1000;
inline constexpr std::size_t kMostLevels = 20'000;  // The Forth has 24 KiB for everything.
inline constexpr int kLargestSize = 254;
inline constexpr int kLowestRate = 1000;
inline constexpr int kHighestRate = 24'000;

struct ImportOptions {
  std::string name;       // Of the word; by default, of the file.
  int size = 100;         // A drawing's longer side.
  std::size_t lines = 0;  // If not 0, each shape is simplified until it has no more.
  bool split = false;     // Makes a shape of each of the drawing's top groups.
  int rate = 8000;        // A sample's levels in a second.
};

struct Imported {
  std::string source;
  std::vector<std::string> warnings;
};

// Tells SVG from WAV by the contents. Throws Error, with the place in the file.
Imported import_file(std::string_view file, std::span<const std::uint8_t> contents,
                     const ImportOptions& options);

// For the two kinds of source: the text as the name of a word, and as part of a comment.
std::string word_name(std::string_view text, std::string_view otherwise);
std::string printable(std::string_view text);

Imported import_drawing(std::string_view file, std::string_view text, const ImportOptions& options);
Imported import_sound(std::string_view file, std::span<const std::uint8_t> contents,
                      const ImportOptions& options);

}  // namespace forthrex::host::importing
