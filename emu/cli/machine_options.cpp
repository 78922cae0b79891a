#include "emu/cli/machine_options.hpp"

#include <fmt/core.h>

#include "emu/files/cartridge_file.hpp"
#include "emu/files/screenshot.hpp"

namespace forthrex::cli {

void MachineOptions::declare(Options& options) {
  options.push_back(
      input_file("--bios", "Use this 8 KiB image in place of the built-in BIOS", bios));
  options.push_back(number("--max-cycles", "Fail once this many cycles have run", max_cycles, 1));
  options.push_back(
      output_file("--stats", "Write the counts of cycles and segments as JSON", stats));
}

Machine MachineOptions::power_on(Cartridge cartridge) const {
  const Controls controls{.pen = {}, .imager = detect_imager(cartridge.image)};
  Machine machine(host::load_bios(bios), std::move(cartridge));
  machine.set_controls(controls);
  return machine;
}

std::string MachineOptions::describe_cycle_limit() const {
  return fmt::format("stopped at the limit of {} cycles set by --max-cycles", max_cycles);
}

void MachineOptions::write_stats(std::uint64_t cycles, std::uint64_t segments) const {
  if (stats.empty()) return;
  host::write_file(stats, fmt::format("{{\"cycles\": {}, \"frames\": {}, \"segments\": {}}}\n",
                                      cycles, cycles / kCyclesPerFrame, segments));
}

Option kind_option(std::optional<CartridgeKind>& target) {
  return {"--kind", "KIND",
          "Override the detected board: flat, 64k, 256k, ram2000, ram8000 or forth, "
          "with any of +ds2430a, +ds2431, +flash, +serial",
          [&target](const std::string& name) {
            try {
              target = parse_cartridge_kind(name);
            } catch (const MachineError& error) {
              throw UsageError(error.what());
            }
          }};
}

void Recorder::declare(Options& options) {
  options.push_back({.names = "--screenshot",
                     .value = "FILE",
                     .help = "Save the last picture, as .png or .svg",
                     .take =
                         [this](const std::string& path) {
                           if (!host::is_screenshot_name(path)) {
                             throw UsageError("the name must end in .png or .svg");
                           }
                           screenshot_path_ = path;
                         },
                     .use = Use::kOutput});
  options.push_back(output_file("--wav", "Record the sound", wav_path_));
}

void Recorder::start(Machine& machine) {
  if (!wav_path_.empty()) {
    wav_.emplace(wav_path_, kAudioRate);
    machine.set_audio_enabled(true);
  }
}

void Recorder::collect(Machine& machine) {
  if (!wav_) return;
  samples_.clear();
  machine.take_audio(samples_);
  wav_->append(samples_);
}

void Recorder::finish(Machine& machine, std::uint64_t idle_frames) {
  collect(machine);
  if (wav_) wav_->commit();
  if (screenshot_path_.empty()) return;
  Machine shown = machine;
  if (!shown.screen().refreshing() || shown.screen().picture().empty()) {
    const std::uint64_t end = shown.cycles() + idle_frames * kCyclesPerFrame;
    while (shown.cycles() < end) shown.run_until(end);
  }
  host::save_screenshot(screenshot_path_, shown);
}

}  // namespace forthrex::cli
