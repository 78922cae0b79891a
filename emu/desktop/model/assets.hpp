// The files of assets/ that are built into the program.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::desktop {

struct Asset {
  std::string_view path;  // Below assets/, such as "games/rocks.fs".
  std::span<const std::uint8_t> bytes;

  [[nodiscard]] std::string_view text() const {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
  }
};

// In order of path.
[[nodiscard]] std::vector<Asset> built_in_assets();

}  // namespace forthrex::desktop
