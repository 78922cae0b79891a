#pragma once

#include <string_view>

#include "tests/emu/bios/compatibility/comparison.hpp"
#include "vector_display/rasteriser.hpp"

namespace forthrex::compatibility {

// A page of cartridges, each with its name over its two pictures. A name is red if they differ.
class ContactSheet {
 public:
  ContactSheet();

  void add(std::string_view name, const Comparison& comparison);
  [[nodiscard]] bool full() const;
  [[nodiscard]] const vector_display::Image& image() const { return image_; }

 private:
  void paste(const vector_display::Image& picture, int left, int top);
  void label(std::string_view text, int left, int top, bool good);

  vector_display::Image image_;
  int count_ = 0;
};

}  // namespace forthrex::compatibility
