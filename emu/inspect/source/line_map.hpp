#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

namespace forthrex::inspect {

// For each line of a text, where it is after the text was edited. Lines count from 0. One that was
// changed or removed goes to whatever took its place.
[[nodiscard]] std::vector<std::size_t> map_lines(std::span<const std::string> before,
                                                 std::span<const std::string> after);

}  // namespace forthrex::inspect
