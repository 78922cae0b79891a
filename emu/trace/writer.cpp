#include "emu/trace/writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "emu/files/io/letter_case.hpp"
#include "emu/files/io/text.hpp"
#include "emu/machine/machine.hpp"
#include "emu/trace/words.hpp"

namespace forthrex::host::trace {
namespace {

std::string format_text(std::string_view text, std::size_t indent) {
  constexpr std::size_t kLongestPiece = 200;
  std::string lines;
  while (lines.empty() || !text.empty()) {
    if (!lines.empty()) lines += '\n' + std::string(indent, ' ');
    const std::size_t size = std::min({text.find('\n'), kLongestPiece - 1}) + 1;
    lines += quote(text.substr(0, size));
    text.remove_prefix(std::min(size, text.size()));
  }
  return lines;
}

std::string format_path(const std::string& name) {
  std::string quoted = quote(name);
  return quoted.size() == name.size() + 2 && name.find_first_of("# \xA0") == std::string::npos
             ? name
             : quoted;
}

std::string format_address(std::uint16_t address, const std::string& name) {
  if (name.empty()) return fmt::format("${:04X}", address);
  return name.starts_with('$') || parse_integer(lower_case(name)) ? quote(name) : format_path(name);
}

std::string format_when(const Time& time) {
  if (!time.is_wait()) {
    return (time.from == Time::From::kLineBefore ? "+" : "") + format_time(time.cycles);
  }
  const std::string wait = time.from == Time::From::kReady ? "ready"
                           : time.from == Time::From::kUntil
                               ? "until " + format_condition(time.condition)
                               : fmt::format("next {}", time.pictures);
  return time.cycles == 0 ? wait : fmt::format("{} within {}", wait, format_time(time.cycles));
}

std::string format_buttons(const SetButtons& set) {
  std::string line = fmt::format("pad{} {}", set.pad + 1, set.down ? "press" : "release");
  for (unsigned button = 0; button < 4; ++button) {
    if ((set.buttons >> button & 1) != 0) line += fmt::format(" {}", button + 1);
  }
  return line;
}

std::string format_stick(const MoveStick& stick) {
  const auto digital = [](int value) {
    return value == 0 || value == INT8_MIN || value == INT8_MAX;
  };
  std::string line = fmt::format("pad{} stick", stick.pad + 1);
  if (!digital(stick.x) || !digital(stick.y))
    return fmt::format("{} {} {}", line, stick.x, stick.y);
  if (stick.y != 0) line += stick.y < 0 ? " down" : " up";
  if (stick.x != 0) line += stick.x < 0 ? " left" : " right";
  return stick.x == 0 && stick.y == 0 ? line + " centre" : line;
}

std::string format_action(const Action& action, std::size_t column) {
  return std::visit(
      Overloaded{
          [](const Wait&) { return std::string(); },
          [](const SetButtons& set) { return format_buttons(set); },
          [](const MoveStick& stick) { return format_stick(stick); },
          [](const LightPen& pen) {
            return pen.on_screen
                       ? fmt::format("pen {} {}{}", pen.x, pen.y, pen.port == 0 ? " port 1" : "")
                       : "pen off";
          },
          [](Imager imager) {
            return fmt::format("imager {}", kImagers.at(static_cast<std::size_t>(imager)));
          },
          [&](const Type& type) { return "type " + format_text(type.text, column + 5); },
          [](const Load& load) { return "load " + format_path(load.name); },
          [](const Break&) { return std::string("break"); },
          [](const Reset&) { return std::string("reset"); },
          [](const SetDrift& drift) { return fmt::format("drift {}", drift.on ? "on" : "off"); },
          [](const Poke& poke) {
            return fmt::format("poke {} {}", format_address(poke.address, poke.name),
                               format_bytes(poke.bytes));
          },
          [](const TurnSpinner& turn) {
            return fmt::format("spinner {} {}", turn.port + 1,
                               turn.spinner.connected ? std::to_string(turn.spinner.speed) : "off");
          },
          [](const Profile& profile) { return "console " + to_string(profile); },
          [](const Screenshot& screenshot) { return "screenshot " + format_path(screenshot.name); },
          [](const Budget& budget) {
            return "budget " + (budget.cycles != 0 ? std::to_string(budget.cycles) : "off");
          },
          [&](const Check& check) {
            const std::string start = fmt::format("expect {} ", format_subject(check));
            return start + format_value(check, column + start.size());
          },
      },
      action);
}

}  // namespace

std::size_t printable_length(std::string_view text) {
  const auto first = static_cast<std::uint8_t>(text[0]);
  if (first < 0x80) return first >= ' ' && first != 0x7F ? 1 : 0;
  const auto length = static_cast<std::size_t>(std::countl_one(first));
  if (length < 2 || length > 4 || length > text.size()) return 0;
  unsigned code = first & 0x7FU >> length;
  for (const char next : text.substr(1, length - 1)) {
    if ((next & 0xC0) != 0x80) return 0;
    code = code << 6 | (next & 0x3F);
  }
  constexpr std::array kLowest{0xA0U, 0x800U, 0x10000U};
  const bool reserved =
      (code >= 0xD800 && code < 0xE000) || code == 0xFEFF || code == 0xFFFE || code == 0xFFFF;
  return code >= kLowest.at(length - 2) && code <= 0x10FFFF && !reserved ? length : 0;
}

std::string quote(std::string_view text) {
  constexpr std::string_view kSpecial = "\n\r\t\"\\";
  constexpr std::string_view kCodes = "nrt\"\\";
  std::string quoted = "\"";
  while (!text.empty()) {
    const std::size_t length = printable_length(text);
    if (const std::size_t special = kSpecial.find(text[0]); special != std::string_view::npos) {
      quoted += {'\\', kCodes[special]};
    } else if (length == 0) {
      quoted += fmt::format("\\x{:02x}", static_cast<std::uint8_t>(text[0]));
    } else {
      quoted += text.substr(0, length);
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return quoted + '"';
}

std::string format_bytes(std::span<const std::uint8_t> bytes) {
  return fmt::format("{:02x}", fmt::join(bytes, " "));
}

std::string format_time(std::uint64_t cycle) {
  const std::string frames = std::to_string(cycle / kCyclesPerFrame);
  return cycle % kCyclesPerFrame == 0 ? frames
                                      : fmt::format("{}:{}", frames, cycle % kCyclesPerFrame);
}

std::string format_setup(const Setup& setup) {
  std::string lines = fmt::format("forthrex-trace {}\n", setup.version);
  const auto name = [&lines](std::string_view keyword, const NamedFile& file) {
    if (!file.name.empty()) lines += fmt::format("{} {}\n", keyword, format_path(file.name));
  };
  if (!setup.release.name.empty()) lines += fmt::format("release {}\n", setup.release.name);
  name("cartridge", setup.cartridge);
  if (setup.empty_slot) lines += "empty\n";
  if (setup.forth && setup.sources.empty()) lines += "forth\n";
  for (const NamedFile& source : setup.sources) name("forth", source);
  if (setup.kind) lines += fmt::format("kind {}\n", to_string(*setup.kind));
  name("bios", setup.bios);
  name("state", setup.state);
  for (const NamedFile& symbols : setup.symbols) name("symbols", symbols);
  if (setup.profile !=
      Profile{.revision = setup.version == 1 ? Revision::kFirst : Revision::kSecond}) {
    lines += fmt::format("console {}\n", to_string(setup.profile));
  }
  if (!setup.eeprom.empty()) lines += fmt::format("eeprom {}\n", format_bytes(setup.eeprom));
  return lines;
}

std::string format_event(const Event& event) {
  std::string time = format_when(event.time);
  if (std::holds_alternative<Wait>(event.action)) return time;
  // Without a time, it could be taken for the set-up.
  const bool needs_time = std::holds_alternative<Profile>(event.action);
  const std::string start = fmt::format("{:7} ", time == "+0" && !needs_time ? "" : time);
  return start + format_action(event.action, start.size());
}

std::string format_subject(const Check& check) {
  constexpr std::array kSubjects{
      "output", "output contains", "error",        "memory", "byte", "word",
      "pc",     "picture",         "picture like", "sound"};
  std::string subject = kSubjects.at(static_cast<std::size_t>(check.subject));
  if (check.has_address()) subject += ' ' + format_address(check.address, check.name);
  if (check.relation == Relation::kEqual) return subject;
  return fmt::format("{} {}", subject, kRelations.at(static_cast<std::size_t>(check.relation)));
}

std::string format_condition(const Check& check) {
  return format_subject(check) + (check.value.empty() ? "" : ' ' + check.value);
}

std::string format_value(const Check& check, std::size_t indent) {
  if (check.subject != Check::Subject::kPictureLike) {
    return check.holds_text() ? format_text(check.value, indent) : check.value;
  }
  if (check.tolerance == Check::kUsualTolerance) return format_path(check.value);
  return fmt::format("{} within {}%", format_path(check.value), check.tolerance / 100.0);
}

void update_file(const std::string& path, std::span<const Correction> corrections,
                 const NamedFile& release) {
  const Bytes bytes = read_file(path, kMaxFileSize);
  const std::vector<std::string> lines = split_lines(decode_text(bytes));
  std::string text;
  bool stamped = release.name.empty();
  for (std::size_t line = 1; line <= lines.size(); ++line) {
    if (!stamped && (release.line == 0 ? !Words(lines[line - 1]).at_end() : line == release.line)) {
      if (release.line == 0) text += lines[line - 1] + '\n';
      text += fmt::format("release {}\n", release.name);
      stamped = true;
      continue;
    }
    if (corrections.empty() || corrections[0].place.line != line) {
      text += lines[line - 1] + '\n';
      continue;
    }
    const auto& [place, check] = corrections[0];
    if (!lines[line - 1].starts_with(place.before_value)) break;
    text += fmt::format("{} {}{}\n", place.before_value,
                        format_value(check, place.before_value.size() + 1), place.after_value);
    line = place.last_line;
    corrections = corrections.subspan(1);
  }
  if (!corrections.empty())
    throw Error(path, "the trace changed while it was replayed, so it is not updated");

  const bool crlf = std::ranges::find(bytes, '\r') != bytes.end();
  std::string file = bytes.at(0) == 0xEF ? "\xEF\xBB\xBF" : "";
  for (const char c : text) {
    if (crlf && c == '\n') file += '\r';
    file += c;
  }
  write_file(path, file);
}

}  // namespace forthrex::host::trace
