// Serves the package `files`. Each request carries the file's name and position, so the host keeps
// no file open, and a saved or rewound Forth still has its own.
#pragma once

#include <cstdint>
#include <string>

#include "emu/session/serial_request.hpp"
#include "emu/session/source_table.hpp"

namespace forthrex::host {

inline constexpr std::uint64_t kMaxWrittenFileSize = 0x4000000;

// As forthrom/packages/files/requests.fs numbers them.
enum class FileOperation : std::uint8_t {
  kOpenToRead,
  kOpenToWrite,
  kCreate,
  kRead,
  kReadLine,
  kWrite,
  kResize,
  kDelete,
  kRename,
  kStatus,
  kLocate,
};

struct FileRights {
  std::string folder;      // The only one in which anything may change. If it is empty, none.
  bool rehearsal = false;  // Changes succeed or fail as they would, but are not made.
};

struct FileReply {
  std::string bytes;    // For the Forth.
  std::string failure;  // Why it failed, if it did, for the error that may follow.
};

[[nodiscard]] FileReply serve_file(const Request& request, const FileRights& rights,
                                   SourceTable& sources);

}  // namespace forthrex::host
