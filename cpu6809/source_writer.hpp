// Turns a stretch of memory into source that assembles to the same bytes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>

namespace forthrex::cpu6809 {

struct SourceLayout {
  std::uint16_t origin = 0;   // The bytes must end by $FFFF.
  std::size_t data_size = 0;  // So many bytes at the start are data, not code.
  bool local_names = false;   // Start each name with a dot, so that several banks can use it.
  std::map<std::uint16_t, std::string> names{};  // Used in place of made-up labels.
};

// Whether the assembler would read this as the name of a global label.
bool is_plain_name(std::string_view name);

// Instructions that others refer to get labels. Each line's comment gives its address and bytes.
std::string write_source(std::span<const std::uint8_t> bytes, const SourceLayout& layout);

}  // namespace forthrex::cpu6809
