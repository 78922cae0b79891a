// The options that the commands which run a machine have in common.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "emu/cli/command.hpp"
#include "emu/files/wav_file.hpp"
#include "emu/machine/catalogue.hpp"
#include "emu/machine/machine.hpp"

namespace forthrex::cli {

// --bios, --console, --max-cycles and --stats.
struct MachineOptions {
  std::string bios;
  std::optional<Profile> profile;
  std::uint64_t max_cycles = std::numeric_limits<std::uint64_t>::max();
  std::string stats;

  void declare(Options& options);

  // `usual` is the profile when --console gives none, and supplies the revision unless that is v1.
  [[nodiscard]] Profile profile_or(Profile usual) const;
  [[nodiscard]] Machine power_on(Cartridge cartridge, Profile usual = {}) const;
  // A loaded state has brought its own profile. This lets --console change it.
  void after_loading_state(Machine& machine) const;
  [[nodiscard]] std::string describe_cycle_limit() const;
  void write_stats(std::uint64_t cycles, std::uint64_t segments) const;
};

Option kind_option(std::optional<CartridgeKind>& target);

// --kind, and an option for each part of a cartridge that can be overridden.
class SlotOptions {
 public:
  void declare(Options& options);

  // With no path, the slot is empty.
  [[nodiscard]] Machine power_on(const std::string& path, const MachineOptions& machine_options,
                                 Profile usual = {}) const;

 private:
  Overrides overrides_;
};

// --screenshot and --wav.
class Recorder {
 public:
  void declare(Options& options);

  void start(Machine& machine);
  void collect(Machine& machine);  // Call it each frame.
  // If the screen is dark, the screenshot shows it up to `idle_frames` later.
  void finish(Machine& machine, std::uint64_t idle_frames = 0);

 private:
  std::string screenshot_path_;
  std::string wav_path_;
  std::optional<host::WavFile> wav_;
  std::vector<std::int16_t> samples_;
};

}  // namespace forthrex::cli
