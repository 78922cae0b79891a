// The envelope of a saved state: what it is, its version and its checksum. Files and the snapshots
// for rewind have the same one. docs/emulator.md gives the layout.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace forthrex {

inline constexpr std::uint32_t kStateVersion = 2;

struct StateContents {
  std::uint32_t version = 0;
  std::span<const std::uint8_t> attachment;  // The host's own.
  std::span<const std::uint8_t> machine;
};

// Throws MachineError if this is no state, is of a later version, or is damaged.
[[nodiscard]] StateContents open_state(std::span<const std::uint8_t> bytes);
// What was given to Machine::save_state().
[[nodiscard]] inline std::span<const std::uint8_t> state_attachment(
    std::span<const std::uint8_t> bytes) {
  return open_state(bytes).attachment;
}

// The machine's part is appended between these two calls.
[[nodiscard]] std::vector<std::uint8_t> begin_state();
void end_state(std::vector<std::uint8_t>& bytes, std::span<const std::uint8_t> attachment);

}  // namespace forthrex
