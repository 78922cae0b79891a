// What a trace holds. docs/traces.md gives the text format.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "emu/machine/cartridge.hpp"
#include "emu/machine/controls.hpp"

namespace forthrex::host::trace {

inline constexpr int kVersion = 1;
inline constexpr std::size_t kMaxLine = 0x4000;
inline constexpr std::size_t kMaxText = 0x100000;
inline constexpr std::size_t kMaxFileSize = 0x10000000;
inline constexpr std::uint64_t kMaxFrames = 100'000'000;

// A file that a trace names, from the trace's own folder. An empty name is no file.
struct NamedFile {
  std::string name;
  std::size_t line = 0;
};

// The machine that the trace starts with.
struct Setup {
  NamedFile cartridge;
  bool forth = false;  // The Forth cartridge, which then reads the sources in order.
  std::vector<NamedFile> sources;
  NamedFile bios;
  NamedFile state;
  std::optional<CartridgeKind> kind;
  std::vector<std::uint8_t> eeprom;
};

struct Time {
  enum class From : std::uint8_t { kPowerOn, kLineBefore, kReady };

  From from = From::kLineBefore;
  std::uint64_t cycles = 0;
};

struct Wait {};
struct SetButtons {
  std::size_t pad = 0;
  std::uint8_t buttons = 0;
  bool down = false;
};
struct MoveStick {
  std::size_t pad = 0;
  std::int8_t x = 0;
  std::int8_t y = 0;
};
struct Type {
  std::string text;
};
struct Load {
  std::string name;
};
struct Break {};
struct Reset {};
struct SetDrift {
  bool on = false;
};
struct Poke {
  std::uint16_t address = 0;
  std::vector<std::uint8_t> bytes;
};

struct Check {
  enum class Subject : std::uint8_t { kOutput, kOutputContains, kError, kMemory, kPicture, kSound };

  Subject subject = Subject::kOutput;
  std::string value;  // The text itself, or else as a trace spells it, in lower case.
  std::uint16_t address = 0;

  [[nodiscard]] bool holds_text() const { return subject <= Subject::kError; }
};

using Action = std::variant<Wait, SetButtons, MoveStick, LightPen, Imager, Type, Load, Break, Reset,
                            SetDrift, Poke, Check>;

// Where an event stands in its file, so that a check's value can be replaced.
struct Place {
  std::size_t line = 0;
  std::size_t last_line = 0;
  std::string before_value;
  std::string after_value;  // Spaces and comments.
};

struct Event {
  Time time;
  Action action;
  Place place{};
};

template <class... Handlers>
struct Overloaded : Handlers... {
  using Handlers::operator()...;
};
template <class... Handlers>
Overloaded(Handlers...) -> Overloaded<Handlers...>;

}  // namespace forthrex::host::trace
