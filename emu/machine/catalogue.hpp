// What a cartridge needs: its board, and what is plugged into the controller ports. An image that
// is in the table of known cartridges, assets/cartridges.tsv, gets what that says. For any other
// it is a guess, and the user can override each part of either.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "emu/machine/cartridge.hpp"

namespace forthrex {

struct Needs {
  CartridgeKind kind;
  Imager imager = Imager::None;
  bool pen = false;      // The light pen, in the second port.
  bool spinner = false;  // There too: games still take their buttons from the first.

  // With the imager and the spinner plugged in, and nothing touched.
  [[nodiscard]] Controls controls() const;
  bool operator==(const Needs&) const = default;
};

// The texts are UTF-8, and last for good.
struct KnownCartridge {
  std::string_view title;
  std::string_view author;  // Empty if unknown.
  int year = 0;             // 0 if unknown.
  Needs needs;
};

// The image is the whole file, unzipped.
[[nodiscard]] std::optional<KnownCartridge> find_known_cartridge(
    std::span<const std::uint8_t> image);
[[nodiscard]] Needs detect_needs(std::span<const std::uint8_t> image,
                                 Revision revision = Revision::kLatest);

// The user's choices for some of the parts.
class Overrides {
 public:
  struct Part {
    std::string_view name;  // "board", "memory", "serial", "imager", "pen" or "spinner".
    std::string_view label;
    std::span<const std::string_view> values;
  };
  static constexpr std::size_t kParts = 6;
  [[nodiscard]] static const std::array<Part, kParts>& parts();
  // What this part is in these needs, as one of its values.
  [[nodiscard]] static std::string_view value_in(const Needs& needs, std::string_view part);

  // The value "auto" takes the choice back. Throws MachineError, which lists the valid names.
  void set(std::string_view part, std::string_view value);
  void set_kind(CartridgeKind kind);  // The board, the memory and the serial port at once.
  [[nodiscard]] std::string_view get(std::string_view part) const;

  [[nodiscard]] Needs apply(Needs needs) const;

  // Such as "board=64k imager=off", or nothing. parse throws MachineError.
  [[nodiscard]] std::string to_string() const;
  [[nodiscard]] static Overrides parse(std::string_view text);
  bool operator==(const Overrides&) const = default;

 private:
  std::array<std::optional<std::uint8_t>, kParts> chosen_{};
};

}  // namespace forthrex
