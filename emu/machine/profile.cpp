#include "emu/machine/profile.hpp"

#include <fmt/core.h>

#include <array>

#include "emu/machine/cartridge.hpp"
#include "emu/machine/names.hpp"

namespace forthrex {
namespace {

// In the order of the enumerations.
constexpr std::array<std::string_view, 3> kWears{"ideal", "typical", "worn"};
constexpr std::array<std::string_view, 3> kDelays{"usual", "early", "late"};
constexpr std::array<std::string_view, 3> kRevisions{"", "v1", "v2"};

}  // namespace

std::string to_string(Profile profile) {
  if (profile == kFirstProfile) return std::string(name_of(kRevisions, profile.revision));
  std::string name(name_of(kWears, profile.wear));
  if (profile.delays != Delays::kUsual) (name += '+') += name_of(kDelays, profile.delays);
  if (profile.revision != Revision::kLatest) (name += '+') += name_of(kRevisions, profile.revision);
  return name;
}

Profile parse_profile(std::string_view name) {
  std::optional<Wear> wear;
  std::optional<Delays> delays;
  std::optional<Revision> revision;
  for (const std::string_view word : split(name, '+')) {
    if (!take_name(kWears, word, wear) && !take_name(kDelays, word, delays) &&
        !take_name(kRevisions, word, revision)) {
      throw MachineError(
          fmt::format("\"{}\" is not a console profile: use ideal, typical or worn, and add "
                      "+early or +late if need be",
                      name));
    }
  }
  return {wear.value_or(Wear::kIdeal), delays.value_or(Delays::kUsual),
          revision.value_or(Revision::kLatest)};
}

}  // namespace forthrex
