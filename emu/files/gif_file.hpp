// Writes an animated GIF that repeats for ever.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "emu/files/io/files.hpp"
#include "emu/files/palette.hpp"
#include "vector_display/rasteriser.hpp"

namespace forthrex::host {

// The file appears only on finish(). Failures throw Error.
class GifFile {
 public:
  explicit GifFile(std::string path) : file_(std::move(path)) {}

  // Shows the picture for this many hundredths of a second. All must have one size. Only the pixels
  // that have changed are stored, in up to 255 colours of that frame's own.
  void add(const vector_display::Image& picture, int hundredths);
  void finish();

  [[nodiscard]] const std::string& path() const { return file_.path(); }

 private:
  void start(int width, int height);
  void write_held_frame();

  OutputFile file_;
  PaletteMaker palettes_;
  vector_display::Image shown_;
  // A frame waits here for as long as the picture stays the same.
  Bytes held_;
  int held_hundredths_ = 0;
};

}  // namespace forthrex::host
