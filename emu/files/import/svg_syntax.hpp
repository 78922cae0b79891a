// The small languages inside SVG's attributes. All throw BadValue.
#pragma once

#include <stdexcept>
#include <string_view>
#include <vector>

#include "emu/files/import/geometry.hpp"

namespace forthrex::host::importing {

// The caller knows the place.
struct BadValue : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Takes an attribute apart. Blanks and commas part the numbers, where a sign or a point does not.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : rest_(text) { skip_separators(); }

  [[nodiscard]] bool done() const { return rest_.empty(); }
  [[nodiscard]] bool at_number() const;
  double number();
  Point point();
  bool flag();
  char letter();
  std::string_view word();
  [[noreturn]] void expected(std::string_view what) const;

 private:
  void skip_separators();
  int digits(double& value);

  std::string_view rest_;
};

std::vector<double> parse_numbers(std::string_view text);
// In pixels. A percentage is of `whole`, and an empty text is 0.
double parse_length(std::string_view text, double whole);
Transform parse_transform(std::string_view text);

}  // namespace forthrex::host::importing
