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
#include "emu/machine/profile.hpp"

namespace forthrex::host::trace {

inline constexpr int kVersion = 2;
inline constexpr std::size_t kMaxLine = 0x4000;
inline constexpr std::size_t kHashDigits = 16;
inline constexpr std::size_t kMaxText = 0x100000;
inline constexpr std::size_t kMaxFileSize = 0x10000000;
inline constexpr std::uint64_t kMaxFrames = 100'000'000;
// As for the screen, a restart of timer 2 that comes sooner than this begins no picture.
inline constexpr std::uint64_t kShortestPicture = 12'000;

// A file that a trace names, from the trace's own folder. An empty name is no file.
struct NamedFile {
  std::string name;
  std::size_t line = 0;
};

// The machine that the trace starts with.
struct Setup {
  int version = kVersion;
  Profile profile;    // Version 1 has the first revision.
  NamedFile release;  // Not a file: the release that made the hashes.
  bool empty_slot = false;
  NamedFile cartridge;
  bool forth = false;  // The Forth cartridge, which then reads the sources in order.
  std::vector<NamedFile> sources;
  NamedFile bios;
  NamedFile state;
  std::vector<NamedFile> symbols;
  std::optional<CartridgeKind> kind;
  std::vector<std::uint8_t> eeprom;
};

enum class Relation : std::uint8_t { kEqual, kUnequal, kBelow, kAtMost, kAbove, kAtLeast };

struct Check {
  enum class Subject : std::uint8_t {
    kOutput,
    kOutputContains,
    kError,
    kMemory,
    kByte,
    kWord,
    kPc,  // Only as a condition to wait for.
    kPicture,
    kPictureLike,
    kSound,
  };
  // In hundredths of a per cent of the screen's width.
  static constexpr int kUsualTolerance = 50;

  Subject subject = Subject::kOutput;
  std::string value;  // The text or the file's name, or else as a trace spells it, in lower case.
  std::uint16_t address = 0;
  std::string name{};  // If there is one, it gives the address.
  Relation relation = Relation::kEqual;
  int tolerance = kUsualTolerance;

  [[nodiscard]] bool holds_text() const { return subject <= Subject::kError; }
  [[nodiscard]] bool has_address() const {
    return subject >= Subject::kMemory && subject <= Subject::kPc;
  }
};

struct Time {
  enum class From : std::uint8_t { kPowerOn, kLineBefore, kReady, kPictures, kUntil };

  From from = From::kLineBefore;
  std::uint64_t cycles = 0;  // For a wait, how long it may last; or 0 for as long as is usual.
  std::uint64_t pictures = 0;
  Check condition{};

  [[nodiscard]] bool is_wait() const { return from >= From::kReady; }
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
  std::string name{};  // If there is one, it gives the address.
};
struct TurnSpinner {
  std::size_t port = 0;
  Spinner spinner;
};
struct Screenshot {
  std::string name;
};
struct Budget {
  std::uint64_t cycles = 0;  // For each picture from now on, or 0 for no limit.
};

using Action = std::variant<Wait, SetButtons, MoveStick, LightPen, Imager, TurnSpinner, Type, Load,
                            Break, Reset, SetDrift, Profile, Poke, Screenshot, Budget, Check>;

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
