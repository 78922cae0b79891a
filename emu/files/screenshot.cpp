#include "emu/files/screenshot.hpp"

#include "emu/files/io/files.hpp"
#include "emu/files/io/paths.hpp"
#include "vector_display/rasteriser.hpp"

namespace forthrex::host {

bool is_screenshot_name(const std::string& path) {
  const std::string extension = extension_of(path);
  return extension == ".png" || extension == ".svg";
}

void save_screenshot(const std::string& path, const Machine& machine) {
  const auto picture = machine.screen().picture();
  write_file(path, extension_of(path) == ".svg"
                       ? vector_display::encode_svg(picture)
                       : vector_display::encode_png(vector_display::rasterise(picture)));
}

}  // namespace forthrex::host
