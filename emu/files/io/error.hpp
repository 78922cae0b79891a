#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace forthrex::host {

// Bad input or a failed file operation. The message is complete and meant for the user.
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;

  Error(std::string_view file, std::string_view cause)
      : std::runtime_error(std::string(file).append(": ").append(cause)) {}
};

}  // namespace forthrex::host
