// Questions about paths, which are UTF-8.
#pragma once

#include <string>

#include "emu/files/io/path_parts.hpp"

namespace forthrex::host {

bool file_exists(const std::string& path);

// The path that `name` means when it is written in the file `from`.
std::string path_beside(const std::string& from, const std::string& name);

// The same text for every spelling of one file's path.
std::string canonical_path(const std::string& path);

// Throws Error if writing `output` would destroy `input`. An empty output is none.
void refuse_to_replace(const std::string& input, const std::string& output);

// Where this user's saves and history are kept. It may not exist yet.
std::string user_data_folder();

// Makes the folder that is to hold this file. Throws Error.
void make_parent_folder(const std::string& path);

}  // namespace forthrex::host
