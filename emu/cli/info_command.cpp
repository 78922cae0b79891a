#include <fmt/core.h>

#include "emu/cli/commands.hpp"
#include "emu/cli/machine_options.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/cartridge_header.hpp"

namespace forthrex::cli {
namespace {

class InfoCommand : public Command {
 public:
  InfoCommand() : Command("info", "Print a cartridge's header and kind") {}

  Options options() override {
    return {required(texts("CARTRIDGE", "FILE", "A .bin, .vec, .gam or .zip file", paths_)),
            kind_option(kind_)};
  }

  int run() override {
    int status = kSuccess;
    for (const std::string& path : paths_) {
      try {
        const Cartridge cartridge = host::load_cartridge(path, kind_);
        print(path, cartridge);
        print_needs(host::read_image(path));
      } catch (const host::Error& error) {
        fmt::print(stderr, "{}\n", error.what());
        status = kFailure;
      }
    }
    return status;
  }

 private:
  void print(const std::string& path, const Cartridge& cartridge) {
    if (std::exchange(printed_, true)) fmt::print("\n");
    fmt::print("file:      {}\nsize:      {} bytes\nkind:      {}\n", path, cartridge.image.size(),
               to_string(cartridge.kind));
    const auto header = host::boot_header(cartridge);
    if (!header) return fmt::print("header:    none\n");
    fmt::print("copyright: {}\n", header->copyright);
    for (const std::string& line : header->title) fmt::print("title:     {}\n", line);
    fmt::print("music:     ${:04X}\nstart:     ${:04X}\n", header->music, header->size);
  }

  static void print_needs(const host::Bytes& image) {
    const Needs needs = detect_needs(image);
    for (const std::string part : {"imager", "pen", "spinner"}) {
      const std::string_view value = Overrides::value_in(needs, part);
      if (value != "off") fmt::print("{:<11}{}\n", part + ':', value);
    }
    const auto known = find_known_cartridge(image);
    if (!known) return;
    fmt::print("known as:  {}\n", known->title);
    if (!known->author.empty()) fmt::print("author:    {}\n", known->author);
    if (known->year != 0) fmt::print("year:      {}\n", known->year);
  }

  std::vector<std::string> paths_;
  std::optional<CartridgeKind> kind_;
  bool printed_ = false;
};

}  // namespace

std::unique_ptr<Command> make_info_command() { return std::make_unique<InfoCommand>(); }

}  // namespace forthrex::cli
