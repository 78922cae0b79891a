// Finds files by names that were written on Windows or a Mac.
#pragma once

#include <string>

namespace forthrex::host {

// As path_beside; but if no file is there, one whose path differs only in letter case or in having
// backslashes will do.
std::string find_beside(const std::string& from, const std::string& name);

}  // namespace forthrex::host
