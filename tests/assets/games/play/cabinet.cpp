#include "tests/assets/games/play/cabinet.hpp"

#include <map>

#include "emu/export/export.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/io/error.hpp"
#include "emu/files/io/text.hpp"
#include "emu/session/live_game.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::test {
namespace {

constexpr std::uint16_t kLoopCount = 0xC825;
constexpr std::uint16_t kFrameTimer = 0xD008;
constexpr std::uint16_t kCartridgeEnd = 0x8000;
constexpr int kLongestTitle = 500'000;  // In slices.
constexpr std::uint64_t kPatience = 100'000'000;

std::string take_text(const std::string& name, host::ForthSession& session) {
  std::string text;
  for (const host::Output& output : session.take_output()) {
    if (output.error) throw host::Error(name, output.error->describe());
    text += output.text;
  }
  return text;
}

std::string finish_jobs(const std::string& name, Machine& machine, host::ForthSession& session) {
  session.run_until(machine, machine.cycles() + kPatience);
  return take_text(name, session);
}

// An export takes seconds, so each game has only one.
const exporting::ExportedGame& exported(const host::SharedSource& source) {
  static std::map<std::string, exporting::ExportedGame> games;
  if (!games.contains(source->name)) {
    games.emplace(source->name, exporting::export_game(source, {.trial_frames = 100}));
  }
  return games.at(source->name);
}

}  // namespace

Cabinet::Cabinet(const std::string& name, Form form, std::span<const std::uint8_t> bios,
                 std::span<const std::uint8_t> eeprom)
    : name_(name), machine_(bios, builtin_forth_cartridge()) {
  const host::SharedSource source = host::read_source(FORTHREX_GAMES "/" + name + ".fs");
  form == Form::kLive ? start_live(source) : start_exported(source, bios);
  if (!eeprom.empty()) machine_.load_eeprom(eeprom);
  frame({});
}

void Cabinet::start_live(const host::SharedSource& source) {
  host::queue_game(session_, source);
  finish_jobs(name_, machine_, session_);
  unstarted_.emplace(machine_, session_);
}

void Cabinet::start_exported(const host::SharedSource& source, std::span<const std::uint8_t> bios) {
  const exporting::ExportedGame& game = exported(source);
  for (const std::string& line : host::split_lines(game.symbols)) {
    const std::size_t value = line.find(" equ $");
    if (value == std::string::npos) continue;
    const std::size_t comment = line.find("; ");
    const std::string word =
        comment != std::string::npos ? line.substr(comment + 2) : line.substr(0, line.find(' '));
    addresses_[word] = std::stoi(line.substr(value + 6), nullptr, 16);
  }
  machine_ = Machine(bios, host::parse_cartridge(name_, game.image));
  for (int i = 0; i < kLongestTitle && machine_.registers().pc >= kCartridgeEnd; ++i) {
    machine_.run(kSlice);
  }
}

void Cabinet::frame(const Pad& pad) {
  machine_.set_controls({.pads = {pad, {}}, .pen = {}});
  const std::uint16_t count = machine_.peek16(kLoopCount);
  const std::uint64_t deadline = machine_.cycles() + 50 * kCyclesPerFrame;
  while (machine_.peek16(kLoopCount) == count) {
    if (machine_.cycles() > deadline) throw host::Error(name_, "the game has stopped drawing");
    // A late frame restarts the timer at once, so it is read before the slice.
    const int left = machine_.peek(kFrameTimer) | machine_.peek(kFrameTimer + 1) << 8;
    const std::uint64_t start = machine_.cycles();
    machine_.run(kSlice);
    frame_cycles_ = static_cast<std::uint16_t>(kCyclesPerFrame - left) + machine_.cycles() - start;
  }
  session_.service(machine_);
  if (const std::string text = take_text(name_, session_); !text.empty()) {
    throw host::Error(name_, text);
  }
}

int Cabinet::address(const std::string& word) {
  if (unstarted_ && !addresses_.contains(word)) {
    auto [machine, session] = *unstarted_;
    session.queue_text("query", "s\" " + word + "\" find-name internals >order data@ u.");
    addresses_[word] = std::stoi(finish_jobs(name_, machine, session));
  }
  return addresses_.at(word);
}

int Cabinet::cell(int address) const {
  return static_cast<std::int16_t>(machine_.peek16(static_cast<std::uint16_t>(address)));
}

void Cabinet::set(const std::string& word, int value) {
  const auto at = static_cast<std::uint16_t>(address(word));
  machine_.poke(at, static_cast<std::uint8_t>(value >> 8));
  machine_.poke(at + 1, static_cast<std::uint8_t>(value));
}

}  // namespace forthrex::test
