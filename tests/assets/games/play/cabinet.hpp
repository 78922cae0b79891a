// A game in a console, played one of its own frames at a time.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>

#include "emu/session/forth_session.hpp"

namespace forthrex::test {

enum class Form : std::uint8_t { kLive, kExported };

class Cabinet {
 public:
  // Loads assets/games/NAME.fs, as a task of the Forth or as a cartridge. Throws host::Error.
  Cabinet(const std::string& name, Form form, std::span<const std::uint8_t> bios,
          std::span<const std::uint8_t> eeprom = {});

  // Runs until the game has finished its next frame. Throws host::Error if it never does.
  void frame(const Pad& pad);

  // A word's data, and the cell there.
  [[nodiscard]] int address(const std::string& word);
  [[nodiscard]] int cell(int address) const;
  [[nodiscard]] int value(const std::string& word) { return cell(address(word)); }
  void set(const std::string& word, int value);

  [[nodiscard]] const Machine& machine() const { return machine_; }
  // The cycles that the last frame needed, rounded up by at most kSlice.
  [[nodiscard]] std::uint64_t frame_cycles() const { return frame_cycles_; }

  static constexpr std::uint64_t kSlice = 200;

 private:
  void start_live(const host::SharedSource& source);
  void start_exported(const host::SharedSource& source, std::span<const std::uint8_t> bios);

  std::string name_;
  Machine machine_;
  host::ForthSession session_{{.prompt = true}};
  std::optional<std::pair<Machine, host::ForthSession>> unstarted_;  // Asked for addresses.
  std::map<std::string, int> addresses_;
  std::uint64_t frame_cycles_ = 0;
};

}  // namespace forthrex::test
