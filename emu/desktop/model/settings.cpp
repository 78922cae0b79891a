#include "emu/desktop/model/settings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <type_traits>

namespace forthrex::desktop {
namespace {

using Json = nlohmann::json;

constexpr int kVersion = 1;
constexpr std::size_t kMostRecent = 10;
constexpr int kDeepestNesting = 8;
constexpr Range kWindowRange{0, 16384};

// The one list of the members, which both the writer and the reader walk.
template <typename Archive, typename Values>
void visit(Archive& archive, Values& settings) {
  archive.number("window_width", settings.window_width, kWindowRange);
  archive.number("window_height", settings.window_height, kWindowRange);
  archive.number("ui_scale", settings.ui_scale, kUiScaleRange);
  archive.shares("develop_columns", settings.develop.columns);
  archive.shares("develop_rows", settings.develop.rows);
  archive.shares("learn_columns", settings.learn.columns);
  archive.shares("learn_rows", settings.learn.rows);
  archive.number("brightness", settings.brightness, kBrightnessRange);
  archive.number("line_width", settings.line_width, kLineWidthRange);
  archive.number("glow", settings.glow, kEffectRange);
  archive.number("persistence", settings.persistence, kEffectRange);
  archive.number("overlay_strength", settings.overlay_strength, kShareRange);
  archive.value("cabinet", settings.cabinet);
  archive.value("drift", settings.drift);
  archive.profile("console", settings.console);
  archive.choice("imager_view", settings.imager_view, kImagerViewNames);
  archive.number("volume", settings.volume, kShareRange);
  archive.value("muted", settings.muted);
  archive.choice("mouse", settings.mouse, kMouseRoleNames);
  archive.bindings("keys", settings.keys);
  archive.bindings("buttons", settings.buttons);
  archive.bindings("joystick", settings.joystick);
  archive.value("folders", settings.folders);
  archive.value("favourites", settings.favourites);
  archive.overrides("cartridges", settings.overrides);
  archive.value("bios", settings.bios);
  archive.value("recent", settings.recent);
  archive.value("overlays", settings.overlays);
  archive.value("history", settings.history);
}

struct Writer {
  Json json{{"version", kVersion}};

  void value(const char* name, const auto& member) { json[name] = member; }
  void shares(const char* name, const auto& member) { json[name] = member; }
  void number(const char* name, auto member, Range /*range*/) { json[name] = member; }
  void choice(const char* name, auto member, const auto& names) {
    json[name] = names.at(static_cast<std::size_t>(member));
  }
  void bindings(const char* name, const Bindings& member) {
    for (std::size_t action = 0; action < member.size(); ++action) {
      json[name][kActionNames.at(action)] = member[action];
    }
  }
  void profile(const char* name, Profile member) { json[name] = to_string(member); }
  void overrides(const char* name, const std::map<std::string, Overrides>& member) {
    for (const auto& game : member) {
      json[name][game.first] = game.second.to_string();
    }
  }
};

struct Reader {
  Json json;

  void value(const char* name, auto& member) const {
    try {
      if (const auto found = json.find(name); found != json.end()) {
        member = found->template get<std::remove_reference_t<decltype(member)>>();
      }
    } catch (const Json::exception&) {
      throw std::runtime_error(fmt::format("\"{}\" has the wrong kind of value", name));
    }
  }
  static void check(const char* name, double given, Range range) {
    if (given < range.least || given > range.most) {
      throw std::runtime_error(
          fmt::format("\"{}\" must be from {} to {}", name, range.least, range.most));
    }
  }
  template <std::size_t kCount>
  void shares(const char* name, std::array<float, kCount>& member) const {
    std::array<double, kCount> given{};
    std::ranges::copy(member, given.begin());
    value(name, given);
    for (std::size_t each = 0; each < kCount; ++each) {
      check(name, given[each], kShareRange);
      member[each] = static_cast<float>(given[each]);
    }
  }
  template <typename Number>
  void number(const char* name, Number& member, Range range) const {
    auto given = static_cast<double>(member);
    value(name, given);
    check(name, given, range);
    member = static_cast<Number>(given);
  }
  template <typename Enum>
  void choice(const char* name, Enum& member, const auto& names) const {
    std::string given = names.at(static_cast<std::size_t>(member));
    value(name, given);
    const auto found = std::find(names.begin(), names.end(), given);
    if (found == names.end()) {
      throw std::runtime_error(
          fmt::format("\"{}\" must be one of {}", name, fmt::join(names, ", ")));
    }
    member = static_cast<Enum>(found - names.begin());
  }
  void bindings(const char* name, Bindings& member) const {
    std::map<std::string, std::string> given;
    value(name, given);
    for (std::size_t action = 0; action < member.size(); ++action) {
      if (const auto found = given.find(kActionNames.at(action)); found != given.end()) {
        member[action] = found->second;
      }
    }
  }
  void profile(const char* name, Profile& member) const {
    std::string given = to_string(member);
    value(name, given);
    member = parse_profile(given);
  }
  void overrides(const char* name, std::map<std::string, Overrides>& member) const {
    std::map<std::string, std::string> games;
    value(name, games);
    for (const auto& [path, parts] : games) {
      member[path] = Overrides::parse(parts);
    }
  }
};

Json parse_json(std::string_view text) {
  try {
    return Json::parse(text, [](int depth, Json::parse_event_t /*event*/, Json& /*parsed*/) {
      if (depth > kDeepestNesting) {
        throw std::runtime_error("it is nested too deeply");
      }
      return true;
    });
  } catch (const Json::parse_error& error) {
    const std::string_view before = text.substr(0, error.byte);
    throw std::runtime_error(
        fmt::format("line {} is not valid JSON", 1 + std::ranges::count(before, '\n')));
  } catch (const Json::out_of_range&) {
    throw std::runtime_error("it holds a number that is too large");
  }
}

}  // namespace

void Settings::add_recent(const std::string& path) {
  std::vector<std::string> updated{path};
  for (const std::string& other : recent) {
    if (other != path && updated.size() < kMostRecent) {
      updated.push_back(other);
    }
  }
  recent = std::move(updated);
}

Overrides Settings::overrides_of(const std::string& path) const {
  const auto found = overrides.find(path);
  return found != overrides.end() ? found->second : Overrides{};
}

std::string format_settings(const Settings& settings) {
  Writer writer;
  visit(writer, settings);
  return writer.json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

Settings parse_settings(std::string_view text) {
  const Reader reader{.json = parse_json(text)};
  double version = 0;
  reader.value("version", version);
  if (version < 1) {
    throw std::runtime_error("it has no \"version\"");
  }
  if (version > kVersion) {
    throw std::runtime_error(fmt::format("it is version {}, from a later Forthrex", version));
  }
  Settings settings;
  visit(reader, settings);
  return settings;
}

}  // namespace forthrex::desktop
