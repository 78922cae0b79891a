// Reads cartridges and BIOS images from disk. Failures throw Error, naming the file.
#pragma once

#include <optional>
#include <string>

#include "emu/files/io/files.hpp"
#include "emu/machine/cartridge.hpp"

namespace forthrex::host {

// A plain image under any name, or the one in a zip archive.
Bytes read_image(const std::string& path);
Cartridge load_cartridge(const std::string& path, std::optional<CartridgeKind> kind = std::nullopt,
                         Revision revision = Revision::kLatest);

// The same, for a file's bytes. `path` is for messages.
Cartridge parse_cartridge(const std::string& path, Bytes bytes,
                          std::optional<CartridgeKind> kind = std::nullopt,
                          Revision revision = Revision::kLatest);

// An 8 KiB image, plain or zipped. An empty path gives the built-in BIOS of that revision.
Bytes load_bios(const std::string& path, Revision revision = Revision::kLatest);

}  // namespace forthrex::host
