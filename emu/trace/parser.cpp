#include "emu/trace/parser.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "emu/files/io/path_parts.hpp"
#include "emu/machine/machine.hpp"
#include "emu/trace/writer.hpp"

namespace forthrex::host::trace {
namespace {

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

// Whatever is not a number is a name.
void parse_address(Words& words, std::uint16_t& address, std::string& name) {
  if (words.at_end() || words.peek().starts_with('$') || parse_integer(words.peek())) {
    address =
        static_cast<std::uint16_t>(words.number("a name, or an address such as $C880,", 0, 0xFFFF));
  } else {
    name = words.name("a name");
  }
}

void require_room(std::uint16_t address, std::size_t count) {
  if (address + count > 0x10000) throw SyntaxError("the bytes run past $FFFF");
}

void parse_number_value(Words& words, Check& check, Place& place, bool may_be_open) {
  const auto* relation = std::ranges::find(kRelations, words.peek());
  if (relation != kRelations.end() && words.accept(*relation)) {
    check.relation = static_cast<Relation>(relation - kRelations.begin());
  }
  place.before_value = words.taken();
  check.value = words.peek();
  const std::int64_t top = check.subject == Check::Subject::kByte ? 0x100 : 0x10000;
  if (!may_be_open || check.relation != Relation::kEqual || !words.accept("?")) {
    words.number("a value", -top / 2, top - 1);
  }
}

Check parse_condition(Words& words) {
  using enum Check::Subject;
  Check check{
      std::array{kPc, kMemory, kByte, kWord}.at(words.choice({"pc", "memory", "byte", "word"})),
      ""};
  parse_address(words, check.address, check.name);
  if (check.subject == kMemory) {
    std::vector<std::uint8_t> bytes{parse_byte(words)};
    while (is_hex(words.peek(), 2)) bytes.push_back(parse_byte(words));
    require_room(check.address, bytes.size());
    check.value = format_bytes(bytes);
  } else if (check.subject != kPc) {
    Place unused;
    parse_number_value(words, check, unused, false);
  }
  return check;
}

std::optional<Time> parse_wait(Words& words) {
  constexpr auto kMost = static_cast<std::int64_t>(kMaxFrames);
  Time time;
  if (words.accept("ready")) {
    time.from = Time::From::kReady;
  } else if (words.accept("next")) {
    time = {.from = Time::From::kPictures, .pictures = 1};
    if (parse_integer(words.peek())) time.pictures = words.number("a number of pictures", 1, kMost);
  } else if (words.accept("until")) {
    time = {.from = Time::From::kUntil, .condition = parse_condition(words)};
  } else {
    return std::nullopt;
  }
  if (words.accept("within"))
    time.cycles = words.number("a number of frames", 1, kMost) * kCyclesPerFrame;
  return time;
}

Time parse_time(Words& words) {
  if (std::optional<Time> wait = parse_wait(words)) return std::move(*wait);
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

// Such as 1% or 0.25%.
int parse_tolerance(Words& words) {
  const std::string word = words.peek();
  const std::string number = word.substr(0, word.size() - 1);
  const std::size_t point = std::min(number.find('.'), number.size());
  const std::string decimals = number.substr(std::min(point + 1, number.size()));
  std::uint64_t hundredths = 0;
  if (!word.ends_with('%') || point == 0 || decimals.size() > 2 ||
      !parse_digits(number.substr(0, point) + (decimals + "00").substr(0, 2), 10, hundredths) ||
      hundredths > 10'000) {
    words.expected("a share of the screen's width, such as 1% or 0.25%");
  }
  words.accept(word);
  return static_cast<int>(hundredths);
}

std::string parse_picture_name(Words& words, bool may_be_png) {
  const bool quoted = words.at_text();
  std::string name = words.name("the name of a file");
  if (!quoted) std::ranges::replace(name, '\\', '/');
  const std::string extension = extension_of(name);
  if (extension != ".svg" && (!may_be_png || extension != ".png")) {
    throw SyntaxError(fmt::format("the name must end in {}.svg, and needs quotes if it has a blank",
                                  may_be_png ? ".png or " : ""));
  }
  return name;
}

Check parse_check(Words& words, Place& place) {
  using enum Check::Subject;
  constexpr std::array kSubjects{kOutput, kError, kMemory, kByte, kWord, kPicture, kSound};
  Check check{
      kSubjects.at(words.choice({"output", "error", "memory", "byte", "word", "picture", "sound"})),
      ""};
  if (check.subject == kOutput && words.accept("contains")) check.subject = kOutputContains;
  if (check.subject == kPicture && words.accept("like")) check.subject = kPictureLike;
  if (check.has_address()) parse_address(words, check.address, check.name);
  place.before_value = words.taken();
  switch (check.subject) {
    case kMemory: check.value = parse_memory_value(words, check.address); break;
    case kByte:
    case kWord: parse_number_value(words, check, place, true); break;
    case kPicture: check.value = parse_hash(words, "blank", "lit"); break;
    case kPictureLike:
      check.value = parse_picture_name(words, false);
      if (words.accept("within")) check.tolerance = parse_tolerance(words);
      break;
    case kSound: check.value = parse_hash(words, "silent", "audible"); break;
    default: check.value = words.text();
  }
  return check;
}

TurnSpinner parse_spinner(Words& words) {
  TurnSpinner turn{static_cast<std::size_t>(words.number("a port", 1, 2) - 1), {}};
  if (words.accept("off")) return turn;
  turn.spinner = {true,
                  static_cast<std::int16_t>(words.number("off, or a speed", INT16_MIN, INT16_MAX))};
  return turn;
}

Profile parse_console(Words& words) {
  try {
    return parse_profile(words.word("a console, such as worn"));
  } catch (const MachineError& error) {
    throw SyntaxError(error.what());
  }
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
  if (words.accept("spinner")) return parse_spinner(words);
  if (words.accept("console")) return parse_console(words);
  if (words.accept("screenshot")) return Screenshot{parse_picture_name(words, true)};
  if (words.accept("budget")) {
    if (words.accept("off")) return Budget{};
    return Budget{
        static_cast<std::uint64_t>(words.number("off, or a number of cycles", 1, INT32_MAX))};
  }
  if (!words.accept("poke")) {
    words.expected(
        "one of pad1, pad2, pen, imager, spinner, type, load, break, reset, drift, console, poke, "
        "screenshot, budget, expect");
  }
  Poke poke;
  parse_address(words, poke.address, poke.name);
  poke.bytes = parse_bytes(words);
  require_room(poke.address, poke.bytes.size());
  return poke;
}

void parse_file(Words& words, std::size_t line, NamedFile& file) {
  if (!file.name.empty())
    throw SyntaxError(fmt::format("line {} has already named this file", file.line));
  file = {words.path(), line};
}

}  // namespace

void parse_version(Words& words, Setup& setup) {
  if (!words.accept("forthrex-trace")) {
    throw SyntaxError(
        fmt::format("this is not a trace, which starts with \"forthrex-trace {}\"", kVersion));
  }
  const std::int64_t version = words.number("a version", 1, INT32_MAX);
  if (version > kVersion) {
    throw SyntaxError(fmt::format(
        "the trace is of version {}, and this release reads up to version {}", version, kVersion));
  }
  setup.version = static_cast<int>(version);
  setup.profile = {.revision = version == 1 ? Revision::kFirst : Revision::kSecond};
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
  } else if (words.accept("symbols")) {
    setup.symbols.push_back({words.path(), line});
  } else if (words.accept("empty")) {
    setup.empty_slot = true;
  } else if (words.accept("release")) {
    setup.release = {words.word("the number of a release"), line};
  } else if (words.accept("console")) {
    const Revision revision = setup.profile.revision;
    setup.profile = parse_console(words);
    setup.profile.revision = std::min(setup.profile.revision, revision);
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
  if (setup.empty_slot && (setup.forth || !setup.cartridge.name.empty()))
    throw SyntaxError("the slot cannot be empty and hold a cartridge too");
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
