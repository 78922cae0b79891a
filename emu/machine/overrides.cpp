#include <fmt/format.h>

#include "emu/machine/catalogue.hpp"
#include "emu/machine/names.hpp"

namespace forthrex {
namespace {

constexpr std::string_view kAuto = "auto";
constexpr std::array<std::string_view, 2> kSwitch{"off", "on"};

// Calls v(index, field) on each part, in the order of Overrides::parts().
template <class V>
void visit_parts(Needs& needs, V v) {
  v(0, needs.kind.mapper);
  v(1, needs.kind.eeprom);
  v(2, needs.kind.vecfever_serial);
  v(3, needs.imager);
  v(4, needs.pen);
  v(5, needs.spinner);
}

std::size_t index_of(std::string_view part) {
  std::vector<std::string_view> names;
  for (const Overrides::Part& each : Overrides::parts()) {
    if (spells(part, each.name)) return names.size();
    names.push_back(each.name);
  }
  throw MachineError(
      fmt::format("\"{}\" is not a part of a cartridge: use {}", part, fmt::join(names, ", ")));
}

}  // namespace

const std::array<Overrides::Part, Overrides::kParts>& Overrides::parts() {
  static constexpr std::array<Part, kParts> kAll{{{"board", "Board", kBoardNames},
                                                  {"memory", "Memory for scores", kEepromNames},
                                                  {"serial", "VecFever serial port", kSwitch},
                                                  {"imager", "3D imager", kImagerNames},
                                                  {"pen", "Light pen", kSwitch},
                                                  {"spinner", "Spinner", kSwitch}}};
  return kAll;
}

std::string_view Overrides::value_in(const Needs& needs, std::string_view part) {
  const std::size_t wanted = index_of(part);
  std::string_view value;
  Needs copy = needs;
  visit_parts(copy, [&](std::size_t index, auto field) {
    if (index == wanted) value = name_of(parts().at(index).values, field);
  });
  return value;
}

void Overrides::set(std::string_view part, std::string_view value) {
  const std::size_t index = index_of(part);
  const Part& which = parts().at(index);
  std::optional<std::uint8_t> choice;
  if (!take_name(which.values, value, choice) && !spells(value, kAuto)) {
    throw MachineError(fmt::format("\"{}\" is not a choice for the {}: use {} or {}", value,
                                   which.name, fmt::join(which.values, ", "), kAuto));
  }
  chosen_.at(index) = choice;
}

void Overrides::set_kind(CartridgeKind kind) {
  for (const std::string_view part : {"board", "memory", "serial"}) {
    set(part, value_in({.kind = kind}, part));
  }
}

std::string_view Overrides::get(std::string_view part) const {
  const std::size_t index = index_of(part);
  const std::optional<std::uint8_t> choice = chosen_.at(index);
  return choice ? name_of(parts().at(index).values, *choice) : kAuto;
}

Needs Overrides::apply(Needs needs) const {
  visit_parts(needs, [this]<class Field>(std::size_t index, Field& field) {
    if (const auto choice = chosen_.at(index)) field = static_cast<Field>(*choice);
  });
  // What was only detected gives way to a board that cannot carry it.
  CartridgeKind& kind = needs.kind;
  const bool forth = kind.mapper == Mapper::Forth;
  const bool misfit = forth || (kind.eeprom == Eeprom::Flash && kind.mapper != Mapper::Banked256);
  if (misfit && get("memory") == kAuto) kind.eeprom = Eeprom::None;
  if (forth && get("serial") == kAuto) kind.vecfever_serial = false;
  return needs;
}

std::string Overrides::to_string() const {
  std::string text;
  for (const Part& part : parts()) {
    if (get(part.name) == kAuto) continue;
    text += fmt::format("{}{}={}", text.empty() ? "" : " ", part.name, get(part.name));
  }
  return text;
}

Overrides Overrides::parse(std::string_view text) {
  Overrides overrides;
  for (const std::string_view word : split(text, ' ')) {
    if (word.empty()) continue;
    const std::size_t equals = std::min(word.find('='), word.size());
    overrides.set(word.substr(0, equals), word.substr(std::min(equals + 1, word.size())));
  }
  return overrides;
}

}  // namespace forthrex
