// Exports a text, and listens to what its cartridge prints.
#pragma once

#include <doctest/doctest.h>
#include <fmt/core.h>

#include "emu/export/export.hpp"
#include "emu/files/io/error.hpp"
#include "tests/support/forth.hpp"

namespace forthrex::exporting {

// With no trial, whatever is right is the work of the analysis.
inline ExportedGame build(std::string_view source, std::uint64_t trial_frames = 0) {
  return export_game(host::make_source("game.fs", source), {trial_frames});
}

inline std::string refusal(std::string_view source, std::uint64_t trial_frames = 0) {
  try {
    return "exported: " + build(source, trial_frames).report;
  } catch (const host::Error& error) {
    return error.what();
  }
}

inline std::string warnings_of(const ExportedGame& game) {
  std::string text;
  for (const std::string& warning : game.warnings) text += warning + '\n';
  return text;
}

// -1 if the symbol file does not have it.
inline int symbol(const ExportedGame& game, const std::string& name) {
  const std::size_t line = ("\n" + game.symbols).find("\n" + name + " ");
  if (line == std::string::npos) return -1;
  return std::stoi(game.symbols.substr(game.symbols.find('$', line) + 1), nullptr, 16);
}

// What a cartridge gives to EMIT until MAIN starts for the second time.
class Listener : public Observer {
 public:
  explicit Listener(const ExportedGame& game)
      : Listener(game, Machine(builtin_bios(), make_cartridge(game.image))) {}
  Listener(const ExportedGame& game, Machine console)
      : machine(std::move(console)), emit_(symbol(game, "emit")), main_(symbol(game, "main")) {
    machine.run(400 * kCyclesPerFrame, this);
  }

  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t /*cycle*/) override {
    if (registers.pc == emit_) heard += static_cast<char>(registers.b);
    return registers.pc == main_ && ++starts_ == 2;
  }

  Machine machine;
  std::string heard;

 private:
  int emit_;
  int main_;
  int starts_ = 0;
};

inline void check_same_as_live(const std::string& source, const ExportedGame& game) {
  INFO(source);
  const std::string live = test::Forth().run(source + "\nmain");
  const Listener listener(game);
  CHECK(!live.empty());
  CHECK(listener.heard == live);
  CHECK(listener.machine.rom_writes().count == 0);
  CHECK(warnings_of(game) == "");
}

inline void check_same_as_live(const std::string& source) {
  check_same_as_live(source, build(source));
}

inline std::string table(int bytes, std::string_view name = "table") {
  return fmt::format("\n: fill-in {} 0 do i 7 * c, loop ;  create {} fill-in\n", bytes, name);
}

}  // namespace forthrex::exporting
