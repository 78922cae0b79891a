#include "emu/inspect/breakpoints.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/inspect/names.hpp"
#include "emu/inspect/program.hpp"

namespace forthrex::inspect {
namespace {

std::string trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return std::string(text.substr(0, text.find_last_not_of(" \t") + 1));
}

void aim_at(Breakpoint& breakpoint, const Symbol& symbol) {
  const bool on_data = breakpoint.trigger != Trigger::Execute && symbol.data.has_value();
  breakpoint.location = on_data ? Location{symbol.data.value_or(0)} : symbol.start;
  breakpoint.size = on_data ? kCellSize : 1;
}

bool is_at(const Breakpoint& breakpoint, Location location) {
  return breakpoint.trigger == Trigger::Execute && breakpoint.defined &&
         breakpoint.location.address == location.address &&
         (breakpoint.location.page == Location::kAnyPage || breakpoint.location == location);
}

bool is_set_off(const Breakpoint& breakpoint, const DataAccess& event) {
  const bool wanted =
      breakpoint.trigger == event.kind ||
      (breakpoint.trigger == Trigger::ReadOrWrite && event.kind != Trigger::Execute);
  return breakpoint.enabled && breakpoint.defined && wanted &&
         static_cast<std::uint16_t>(event.address - breakpoint.location.address) < breakpoint.size;
}

}  // namespace

const Breakpoint& Breakpoints::add(Trigger trigger, std::string_view request, const Scene& scene) {
  const std::string whole = trimmed(request);
  const std::size_t split = folded(whole + " ").find(" if ");
  Breakpoint breakpoint;
  breakpoint.trigger = trigger;
  breakpoint.target = trimmed(std::string_view(whole).substr(0, split));
  if (breakpoint.target.empty()) {
    throw BadInput("give a word or an address");
  }
  if (const Symbol* symbol = scene.program.symbols().find(breakpoint.target)) {
    breakpoint.follows_name = true;
    aim_at(breakpoint, *symbol);
  } else {
    try {
      breakpoint.location = find_code(breakpoint.target, scene);
    } catch (const BadInput&) {
      // It may be a word that the Forth has yet to define.
      if (scene.program.forth() == nullptr || breakpoint.target.starts_with('$') ||
          breakpoint.target.find(' ') != std::string::npos) {
        throw;
      }
      breakpoint.follows_name = true;
      breakpoint.defined = false;
    }
  }
  if (split != std::string::npos) {
    breakpoint.condition = trimmed(std::string_view(whole).substr(split + 3));
    breakpoint.test = parse_expression(breakpoint.condition, scene.program);
  }
  return insert(std::move(breakpoint));
}

const Breakpoint& Breakpoints::insert(Breakpoint breakpoint) {
  breakpoint.id = ++last_id_;
  all_.push_back(std::move(breakpoint));
  index();
  return all_.back();
}

void Breakpoints::toggle(Location location, const Program& program) {
  if (std::erase_if(all_, [&](const Breakpoint& each) { return is_at(each, location); }) > 0) {
    index();
    return;
  }
  Breakpoint breakpoint;
  breakpoint.target = program.symbols().describe(location);
  const Symbol* symbol = program.symbols().find(breakpoint.target);
  breakpoint.follows_name = symbol != nullptr && symbol->start == location;
  breakpoint.location = location;
  insert(std::move(breakpoint));
}

void Breakpoints::remove(int id) {
  std::erase_if(all_, [id](const Breakpoint& each) { return each.id == id; });
  index();
}

void Breakpoints::enable(int id, bool enabled) {
  for (Breakpoint& each : all_) {
    each.enabled = each.id == id ? enabled : each.enabled;
  }
  index();
}

void Breakpoints::resolve(const Program& program) {
  for (Breakpoint& each : all_) {
    if (each.follows_name) {
      const Symbol* symbol = program.symbols().find(each.target);
      each.defined = symbol != nullptr;
      if (each.defined) {
        aim_at(each, *symbol);
      }
    }
    try {
      each.test = each.condition.empty() ? nullptr : parse_expression(each.condition, program);
    } catch (const BadInput&) {
      each.defined = !each.follows_name;
    }
  }
  index();
}

void Breakpoints::index() {
  watched_.reset();
  any_enabled_ = std::ranges::any_of(all_, &Breakpoint::enabled);
  for (const Breakpoint& each : all_) {
    for (int offset = 0; each.enabled && each.defined && offset < each.size; ++offset) {
      watched_.set((each.location + offset).address);
    }
  }
}

bool Breakpoints::stops_at(Location location) const {
  return std::ranges::any_of(
      all_, [&](const Breakpoint& each) { return each.enabled && is_at(each, location); });
}

std::optional<std::string> Breakpoints::check(Scene scene, std::vector<DataAccess>& accesses) {
  const std::uint16_t pc = scene.program.entry_point(scene.machine.registers());
  if (accesses.empty() && !watched_[pc] && !watched_[scene.machine.registers().pc]) {
    return std::nullopt;
  }
  accesses.push_back({Trigger::Execute, pc, 0});
  accesses.push_back({Trigger::Execute, scene.machine.registers().pc, 0});
  std::optional<std::string> reason;
  for (Breakpoint& each : all_) {
    const auto event = std::ranges::find_if(
        accesses, [&](const DataAccess& access) { return is_set_off(each, access); });
    if (event == accesses.end() || !is_mapped(scene.machine, each.location)) {
      continue;
    }
    scene.hits = ++each.hits;
    scene.value = event->value;
    if (!reason && (!each.test || each.test(scene) != 0)) {
      reason = event->kind == Trigger::Execute
                   ? "Breakpoint"
                   : fmt::format("{} was {}", each.target,
                                 event->kind == Trigger::Read ? "read" : "written");
    }
  }
  accesses.clear();
  return reason;
}

}  // namespace forthrex::inspect
