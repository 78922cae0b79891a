#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "cpu6809/source_writer.hpp"
#include "emu/bios/bios.hpp"
#include "emu/cli/commands.hpp"
#include "emu/cli/machine_options.hpp"
#include "emu/cli/symbol_options.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/cartridge_header.hpp"

namespace forthrex::cli {
namespace {

constexpr std::uint64_t kAddresses = 0x10000;

class DisasmCommand : public Command {
 public:
  DisasmCommand()
      : Command("disasm", "Print an image as source that assembles to the same bytes") {}

  Options options() override {
    return {
        required(text("IMAGE", "FILE", "A cartridge or any other binary", path_)),
        number("--origin", "The address of the first byte shown", origin_, 0, kAddresses - 1),
        number("--offset", "Start this far into the image", offset_),
        number("--length", "Show only this many bytes", length_, 1),
        texts("--symbols", "FILE",
              "Take names from this symbol file, map or listing, not from the BIOS and the files "
              "beside the image",
              symbols_),
        kind_option(kind_),
    };
  }

  int run() override {
    const host::Bytes image = host::read_image(path_);
    if (image.empty()) throw host::Error(path_, "the image is empty");
    if (offset_ >= image.size()) {
      throw host::Error(path_,
                        fmt::format("the offset is past the end of its {} bytes", image.size()));
    }
    info_ = load_symbols(symbols_, path_);
    auto bytes = std::span(image).subspan(offset_);
    bytes = bytes.first(std::min<std::uint64_t>(length_, bytes.size()));
    const std::size_t bank_size =
        host::bank_size(kind_.value_or(detect_cartridge_kind(image)).mapper);
    const bool banked =
        origin_ == kAddresses && offset_ % bank_size == 0 && bytes.size() > bank_size;
    banked ? print_banks(bytes, bank_size) : print_flat(bytes, bank_size);
    return kSuccess;
  }

 private:
  static std::string source(std::span<const std::uint8_t> bytes, cpu6809::SourceLayout layout) {
    if (const auto header = host::parse_header(bytes)) layout.data_size = header->size;
    return cpu6809::write_source(bytes, layout);
  }

  void print_flat(std::span<const std::uint8_t> bytes, std::size_t bank_size) const {
    const std::uint64_t origin = origin_ < kAddresses ? origin_ : offset_ % bank_size;
    if (origin + bytes.size() > kAddresses) {
      throw host::Error(path_, fmt::format("{} bytes from ${:04X} pass $FFFF; give a --length",
                                           bytes.size(), origin));
    }
    fmt::print("{:15} org   ${:04X}\n{}", "", origin,
               source(bytes, {.origin = static_cast<std::uint16_t>(origin),
                              .names = names(offset_ / bank_size)}));
  }

  void print_banks(std::span<const std::uint8_t> bytes, std::size_t bank_size) const {
    for (std::size_t start = 0; start < bytes.size(); start += bank_size) {
      const std::size_t bank = (offset_ + start) / bank_size;
      fmt::print("{0:15} section bank{1}, $0000, ${2:X}\nbank{1}\n{3}", "", bank, start,
                 source(bytes.subspan(start, std::min(bank_size, bytes.size() - start)),
                        {.local_names = true, .names = names(bank)}));
    }
  }

  // Each name is used once, and only if our assembler could read it back.
  [[nodiscard]] std::map<std::uint16_t, std::string> names(std::size_t bank) const {
    std::map<std::uint16_t, std::string> names;
    std::set<std::string> used;
    const auto add = [&](std::uint16_t address, const std::string& name) {
      if (cpu6809::is_plain_name(name) && !names.contains(address) && used.insert(name).second) {
        names.emplace(address, name);
      }
    };
    for (const host::DebugSymbol& symbol : info_.symbols) {
      if (symbol.names_address() && symbol.bank.value_or(bank) == bank) {
        add(symbol.address, symbol.name);
      }
    }
    if (!symbols_.empty()) return names;
    for (const auto table : {bios::entries(), bios::variables()}) {
      for (const bios::Symbol& symbol : table) add(symbol.address, std::string(symbol.name));
    }
    return names;
  }

  std::string path_;
  std::uint64_t origin_ = kAddresses;  // Not given.
  std::uint64_t offset_ = 0;
  std::uint64_t length_ = UINT64_MAX;
  std::vector<std::string> symbols_;
  host::DebugInfo info_;
  std::optional<CartridgeKind> kind_;
};

}  // namespace

std::unique_ptr<Command> make_disasm_command() { return std::make_unique<DisasmCommand>(); }

}  // namespace forthrex::cli
