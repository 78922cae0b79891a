#include "emu/inspect/breakpoints.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <utility>

#include "emu/files/io/letter_case.hpp"
#include "emu/files/io/path_parts.hpp"
#include "emu/inspect/program.hpp"
#include "emu/inspect/source/line_map.hpp"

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
  breakpoint.word = breakpoint.trigger == Trigger::Execute ? symbol.token : 0;
}

void aim_at_line(Breakpoint& breakpoint, const SourceMap& map) {
  // A definition's first line may hold only its name.
  constexpr std::size_t kMostLinesOn = 2;
  const host::SharedSource running = map.find_file(breakpoint.text->key);
  const Spot* spot = nullptr;
  if (running && breakpoint.line <= breakpoint.text->lines.size() && !running->lines.empty()) {
    const std::size_t line =
        map_lines(breakpoint.text->lines, running->lines)[breakpoint.line - 1] + 1;
    if (running->lines[line - 1] == breakpoint.text->lines[breakpoint.line - 1]) {
      breakpoint.text = running;
      breakpoint.line = line;
    }
    for (std::size_t on = 0; on <= kMostLinesOn && spot == nullptr; ++on) {
      spot = map.first_of_line(*running, line + on);
    }
  }
  breakpoint.defined = spot != nullptr;
  breakpoint.site = spot != nullptr ? std::optional(spot->site()) : std::nullopt;
  breakpoint.location = spot != nullptr ? spot->start : Location{};
  breakpoint.size = 0;
  breakpoint.target =
      fmt::format("{}:{}", host::file_name_of(breakpoint.text->name), breakpoint.line);
}

// False if the target is not of the form "file:line".
bool take_line(Breakpoint& breakpoint, const SourceMap& map) {
  const std::string& target = breakpoint.target;
  const std::size_t colon = target.rfind(':');
  const char* end = target.data() + target.size();
  if (colon == std::string::npos || colon == 0 || colon + 1 == target.size() ||
      std::from_chars(target.data() + colon + 1, end, breakpoint.line).ptr != end) {
    return false;
  }
  breakpoint.text = map.find_file(target.substr(0, colon));
  if (!breakpoint.text || breakpoint.line == 0 || breakpoint.line > breakpoint.text->lines.size()) {
    throw BadInput(fmt::format("the program has no line {}", target));
  }
  breakpoint.trigger = Trigger::Execute;
  aim_at_line(breakpoint, map);
  return true;
}

bool is_reached(const Breakpoint& breakpoint, const Visit& visit) {
  const Site& site = visit.spot->site();
  return breakpoint.site ? visit.new_line && site.line == breakpoint.site->line &&
                               site.file == breakpoint.site->file
                         : visit.spot->starts_word && site.inside == breakpoint.word;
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
  const std::size_t split = host::lower_case(whole + " ").find(" if ");
  Breakpoint breakpoint;
  breakpoint.trigger = trigger;
  breakpoint.target = trimmed(std::string_view(whole).substr(0, split));
  if (breakpoint.target.empty()) {
    throw BadInput("give a word or an address");
  }
  if (const Symbol* symbol = scene.program.symbols().find(breakpoint.target)) {
    breakpoint.follows_name = true;
    aim_at(breakpoint, *symbol);
  } else if (!take_line(breakpoint, scene.program.source_map())) {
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

const Breakpoint& Breakpoints::add_line(host::SharedSource text, std::size_t line,
                                        const Program& program) {
  Breakpoint breakpoint;
  breakpoint.text = std::move(text);
  breakpoint.line = line;
  aim_at_line(breakpoint, program.source_map());
  return insert(std::move(breakpoint));
}

void Breakpoints::restore(Breakpoint breakpoint, const Scene& scene) {
  if (!breakpoint.text) {
    try {
      breakpoint.follows_name = scene.program.symbols().find(breakpoint.target) != nullptr;
      breakpoint.location = find_code(breakpoint.target, scene);
    } catch (const BadInput&) {
      breakpoint.follows_name = true;
    }
  }
  insert(std::move(breakpoint));
  resolve(scene.program);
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
  breakpoint.word = breakpoint.follows_name ? symbol->token : 0;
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
    if (each.text) {
      aim_at_line(each, program.source_map());
    } else if (each.follows_name) {
      const Symbol* symbol = program.symbols().find(each.target);
      each.defined = symbol != nullptr;
      if (each.defined) {
        aim_at(each, *symbol);
      }
    }
    try {
      each.test = each.condition.empty() ? nullptr : parse_expression(each.condition, program);
    } catch (const BadInput&) {
      each.defined = !each.follows_name && !each.text;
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

bool Breakpoints::check_token(Scene scene, const Visit& visit) {
  bool stops = false;
  scene.spot = visit.spot;
  for (Breakpoint& each : all_) {
    if (each.enabled && each.defined && is_reached(each, visit)) {
      scene.hits = ++each.hits;
      stops = stops || !each.test || each.test(scene) != 0;
    }
  }
  return stops;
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
