#include "emu/files/cartridge_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/bios/bios.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/zip_archive.hpp"

namespace forthrex::host {
namespace {

constexpr std::size_t kMaxImageSize = 2 * kMiB;
static_assert(kMaxImageSize >= kMaxCartridgeSize);
constexpr std::size_t kMaxArchiveSize = 32 * kMiB;  // Some come with a manual and an overlay.

bool is_zip_name(const std::string& path) { return extension_of(path) == ".zip"; }

Bytes read_packed(const std::string& path) {
  return read_file_or_member(path, is_zip_name(path) ? kMaxArchiveSize : kMaxImageSize);
}

Bytes unpack(const std::string& path, Bytes bytes) {
  if (!looks_like_zip(bytes) && !is_zip_name(path)) return bytes;
  const ZipArchive archive(path, std::move(bytes));
  std::vector<std::string> names = archive.names();
  std::erase_if(names, [](const std::string& name) { return !is_image_name(name); });
  if (names.empty()) throw Error(path, "the archive holds no .bin, .vec or .gam file");
  if (names.size() > 1) {
    throw Error(
        path,
        fmt::format(
            "the archive holds {} images ({}, {}{}); unzip the one to use, or name it as {}#{}",
            names.size(), names[0], names[1], names.size() > 2 ? ", ..." : "", file_name_of(path),
            names[0]));
  }
  return archive.extract(names.front(), kMaxImageSize);
}

}  // namespace

Bytes read_image(const std::string& path) { return unpack(path, read_packed(path)); }

Cartridge load_cartridge(const std::string& path, std::optional<CartridgeKind> kind,
                         Revision revision) {
  return parse_cartridge(path, read_packed(path), kind, revision);
}

Cartridge parse_cartridge(const std::string& path, Bytes bytes, std::optional<CartridgeKind> kind,
                          Revision revision) {
  try {
    return make_cartridge(unpack(path, std::move(bytes)), kind, revision);
  } catch (const MachineError& error) {
    throw Error(path, error.what());
  }
}

Bytes load_bios(const std::string& path, Revision revision) {
  if (path.empty()) {
    const auto image = revision == Revision::kFirst ? first_builtin_bios() : builtin_bios();
    return {image.begin(), image.end()};
  }
  Bytes image = read_image(path);
  if (image.size() != kBiosSize) {
    throw Error(path, fmt::format("a BIOS is {}, and this is {}", describe_size(kBiosSize),
                                  describe_size(image.size())));
  }
  return image;
}

}  // namespace forthrex::host
