#include "emu/machine/catalogue.hpp"

#include <charconv>

#include "embedded/cartridges.hpp"
#include "emu/machine/guess.hpp"
#include "emu/machine/names.hpp"
#include "emu/machine/sha1.hpp"

namespace forthrex {
namespace {

enum Column : std::uint8_t { kHash, kKind, kPorts, kYear, kTitle, kAuthor };
constexpr std::string_view kBlank = "-";

KnownCartridge read_row(std::string_view row, std::span<const std::uint8_t> image) {
  const std::vector<std::string_view> cells = split(row, '\t');
  KnownCartridge known{cells.at(kTitle), cells.at(kAuthor), 0, {}};
  known.needs = cells[kKind] == kBlank ? guess_needs(image, Revision::kLatest)
                                       : Needs{.kind = parse_cartridge_kind(cells[kKind])};
  if (cells[kPorts] != kBlank) known.needs = Overrides::parse(cells[kPorts]).apply(known.needs);
  std::from_chars(cells[kYear].data(), cells[kYear].data() + cells[kYear].size(), known.year);
  if (known.author == kBlank) known.author = {};
  return known;
}

}  // namespace

Controls Needs::controls() const {
  Controls controls{.pen = {}, .imager = imager};
  controls.spinners[1].connected = spinner;
  return controls;
}

std::optional<KnownCartridge> find_known_cartridge(std::span<const std::uint8_t> image) {
  // A Forth image is large, and says what it is.
  if (is_forth_image(image)) return std::nullopt;
  const auto bytes = embedded::cartridges();
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-reinterpret-cast): bytes as text.
  const std::string_view table(reinterpret_cast<const char*>(bytes.data()), bytes.size());
  const std::size_t found = table.find('\n' + sha1(image));
  if (found == std::string_view::npos) return std::nullopt;
  const std::string_view rest = table.substr(found + 1);
  return read_row(rest.substr(0, rest.find_first_of("\r\n")), image);
}

Needs detect_needs(std::span<const std::uint8_t> image, Revision revision) {
  const auto known = revision == Revision::kFirst ? std::nullopt : find_known_cartridge(image);
  return known ? known->needs : guess_needs(image, revision);
}

CartridgeKind detect_cartridge_kind(std::span<const std::uint8_t> image, Revision revision) {
  return detect_needs(image, revision).kind;
}

Imager detect_imager(std::span<const std::uint8_t> image, Revision revision) {
  return detect_needs(image, revision).imager;
}

}  // namespace forthrex
