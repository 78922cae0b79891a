#include "emu/trace/parser.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "emu/machine/machine.hpp"
#include "emu/trace/writer.hpp"

namespace forthrex::host::trace {
namespace {

constexpr std::size_t kHashDigits = 16;

bool is_hex(std::string_view word, std::size_t digits) {
  std::uint64_t value = 0;
  return word.size() == digits && parse_digits(word, 16, value);
}

std::uint8_t parse_byte(Words& words) {
  const std::string word = words.peek();
  std::uint64_t value = 0;
  if (word.size() != 2 || !parse_digits(word, 16, value))
    words.expected("a byte as two hexadecimal digits");
  words.accept(word);
  return static_cast<std::uint8_t>(value);
}

std::vector<std::uint8_t> parse_bytes(Words& words) {
  std::vector<std::uint8_t> bytes{parse_byte(words)};
  while (!words.at_end()) bytes.push_back(parse_byte(words));
  return bytes;
}

std::uint16_t parse_address(Words& words) {
  return static_cast<std::uint16_t>(words.number("an address, such as $C880,", 0, 0xFFFF));
}

void require_room(std::uint16_t address, std::size_t count) {
  if (address + count > 0x10000) throw SyntaxError("the bytes run past $FFFF");
}

Time parse_time(Words& words) {
  if (words.accept("ready")) return {Time::From::kReady};
  const std::string word = words.peek();
  if (word.find_first_of("+-0123456789") != 0) return {};
  const bool relative = word[0] == '+';
  const std::string_view digits = std::string_view(word).substr(relative ? 1 : 0);
  const std::size_t colon = digits.find(':');
  std::uint64_t frames = 0;
  std::uint64_t cycles = 0;
  if (!parse_digits(digits.substr(0, colon), 10, frames) || frames > kMaxFrames ||
      (colon != std::string_view::npos && !parse_digits(digits.substr(colon + 1), 10, cycles)) ||
      cycles >= kCyclesPerFrame) {
    words.expected(
        fmt::format("a time such as 120, +5 or 120:4500 (frames up to {}, cycles below {})",
                    kMaxFrames, kCyclesPerFrame));
  }
  words.accept(word);
  return {relative ? Time::From::kLineBefore : Time::From::kPowerOn,
          frames * kCyclesPerFrame + cycles};
}

MoveStick parse_stick(Words& words, std::size_t pad) {
  MoveStick stick{pad};
  if (words.peek().find_first_of("+-$0123456789") == 0) {
    stick.x = static_cast<std::int8_t>(words.number("x", -128, 127));
    stick.y = static_cast<std::int8_t>(words.number("y", -128, 127));
    return stick;
  }
  for (bool first = true; first || !words.at_end(); first = false) {
    const std::size_t way = words.choice({"left", "right", "down", "up", "centre", "center"});
    if (way < 4) (way < 2 ? stick.x : stick.y) = way % 2 == 0 ? INT8_MIN : INT8_MAX;
  }
  return stick;
}

Action parse_pad(Words& words, std::size_t pad) {
  const std::size_t verb = words.choice({"press", "release", "stick"});
  if (verb == 2) return parse_stick(words, pad);
  SetButtons set{pad, 0, verb == 0};
  while (set.buttons == 0 || !words.at_end()) {
    set.buttons |= static_cast<std::uint8_t>(1U << (words.number("a button", 1, 4) - 1));
  }
  return set;
}

LightPen parse_pen(Words& words) {
  LightPen pen;
  if (words.accept("off")) return pen;
  pen.on_screen = true;
  pen.x = static_cast<std::int32_t>(words.number("off, or x", -65535, 65535));
  pen.y = static_cast<std::int32_t>(words.number("y", -65535, 65535));
  if (words.accept("port")) pen.port = static_cast<std::uint8_t>(words.number("a port", 1, 2) - 1);
  return pen;
}

std::string parse_memory_value(Words& words, std::uint16_t address) {
  std::string value;
  std::size_t count = 0;
  for (; count == 0 || !words.at_end(); ++count) {
    if (count > 0) value += ' ';
    value += words.accept("??") ? "??" : format_bytes(std::array{parse_byte(words)});
  }
  require_room(address, count);
  return value;
}

std::string parse_hash(Words& words, std::string_view none, std::string_view some) {
  const std::string word = words.peek();
  if (word != "?" && word != none && word != some && !is_hex(word, kHashDigits)) {
    words.expected(fmt::format("{}, {}, ? or {} hexadecimal digits", none, some, kHashDigits));
  }
  return words.word("");
}

Check parse_check(Words& words, Place& place) {
  using enum Check::Subject;
  constexpr std::array kSubjects{kOutput, kError, kMemory, kPicture, kSound};
  Check check{kSubjects.at(words.choice({"output", "error", "memory", "picture", "sound"})), ""};
  if (check.subject == kOutput && words.accept("contains")) check.subject = kOutputContains;
  if (check.subject == kMemory) check.address = parse_address(words);
  place.before_value = words.taken();
  switch (check.subject) {
    case kMemory: check.value = parse_memory_value(words, check.address); break;
    case kPicture: check.value = parse_hash(words, "blank", "lit"); break;
    case kSound: check.value = parse_hash(words, "silent", "audible"); break;
    default: check.value = words.text();
  }
  return check;
}

Action parse_action(Words& words, Place& place) {
  if (words.at_end()) return Wait{};
  if (words.accept("pad1")) return parse_pad(words, 0);
  if (words.accept("pad2")) return parse_pad(words, 1);
  if (words.accept("pen")) return parse_pen(words);
  if (words.accept("imager"))
    return static_cast<Imager>(words.choice({kImagers[0], kImagers[1], kImagers[2]}));
  if (words.accept("type")) return Type{words.text()};
  if (words.accept("load")) return Load{words.path()};
  if (words.accept("break")) return Break{};
  if (words.accept("reset")) return Reset{};
  if (words.accept("drift")) return SetDrift{words.choice({"off", "on"}) == 1};
  if (words.accept("expect")) return parse_check(words, place);
  if (!words.accept("poke")) {
    words.expected("one of pad1, pad2, pen, imager, type, load, break, reset, drift, poke, expect");
  }
  Poke poke{parse_address(words), parse_bytes(words)};
  require_room(poke.address, poke.bytes.size());
  return poke;
}

void parse_file(Words& words, std::size_t line, NamedFile& file) {
  if (!file.name.empty())
    throw SyntaxError(fmt::format("line {} has already named this file", file.line));
  file = {words.path(), line};
}

}  // namespace

void parse_version(Words& words) {
  if (!words.accept("forthrex-trace")) {
    throw SyntaxError(
        fmt::format("this is not a trace, which starts with \"forthrex-trace {}\"", kVersion));
  }
  const std::int64_t version = words.number("a version", 1, INT32_MAX);
  if (version > kVersion) {
    throw SyntaxError(fmt::format(
        "the trace is of version {}, and this release reads up to version {}", version, kVersion));
  }
  words.finish();
}

bool parse_setup(Words& words, std::size_t line, Setup& setup) {
  if (words.accept("cartridge")) {
    parse_file(words, line, setup.cartridge);
  } else if (words.accept("forth")) {
    setup.forth = true;
    if (!words.at_end()) setup.sources.push_back({words.path(), line});
  } else if (words.accept("bios")) {
    parse_file(words, line, setup.bios);
  } else if (words.accept("state")) {
    parse_file(words, line, setup.state);
  } else if (words.accept("eeprom")) {
    setup.eeprom = parse_bytes(words);
  } else if (words.accept("kind")) {
    try {
      setup.kind = parse_cartridge_kind(words.word("a kind of cartridge"));
    } catch (const MachineError& error) {
      throw SyntaxError(error.what());
    }
  } else {
    return false;
  }
  if (setup.forth && !setup.cartridge.name.empty())
    throw SyntaxError("a trace runs either a cartridge or the Forth, not both");
  words.finish();
  return true;
}

Event parse_event(Words& words, std::size_t line) {
  Event event{parse_time(words), Wait{}, {line, line, "", ""}};
  event.action = parse_action(words, event.place);
  words.finish();
  event.place.after_value = words.rest();
  return event;
}

}  // namespace forthrex::host::trace
