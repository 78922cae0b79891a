#include "emu/cli/machine_options.hpp"

#include <fmt/format.h>

#include "emu/files/cartridge_file.hpp"
#include "emu/files/screenshot.hpp"

namespace forthrex::cli {
namespace {

using Take = decltype(Option::take);

constexpr const char* kKindHelp =
    "Override the detected board: flat, 64k, 256k, ram2000, ram8000 or forth, "
    "with any of +ds2430a, +ds2431, +flash, +serial";

// A name that the machine does not know is wrong usage.
Take checked(Take take) {
  return [take = std::move(take)](const std::string& value) {
    try {
      take(value);
    } catch (const MachineError& error) {
      throw UsageError(error.what());
    }
  };
}

}  // namespace

void MachineOptions::declare(Options& options) {
  options.push_back(
      input_file("--bios", "Use this 8 KiB image in place of the built-in BIOS", bios));
  options.push_back({"--console", "PROFILE",
                     "The console: ideal, typical or worn, and perhaps +early or +late",
                     checked([this](const std::string& name) { profile = parse_profile(name); })});
  options.push_back(number("--max-cycles", "Fail once this many cycles have run", max_cycles, 1));
  options.push_back(
      output_file("--stats", "Write the counts of cycles and segments as JSON", stats));
}

Profile MachineOptions::profile_or(Profile usual) const {
  Profile chosen = profile.value_or(usual);
  chosen.revision = std::min(chosen.revision, usual.revision);
  return chosen;
}

Machine MachineOptions::power_on(Cartridge cartridge, Profile usual) const {
  const Profile chosen = profile_or(usual);
  const Controls controls = detect_needs(cartridge.image, chosen.revision).controls();
  Machine machine(host::load_bios(bios, chosen.revision), std::move(cartridge), chosen);
  machine.set_controls(controls);
  return machine;
}

void MachineOptions::after_loading_state(Machine& machine) const {
  if (profile) machine.set_profile(*profile);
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
  return {"--kind", "KIND", kKindHelp,
          checked([&target](const std::string& name) { target = parse_cartridge_kind(name); })};
}

void SlotOptions::declare(Options& options) {
  options.push_back({"--kind", "KIND", kKindHelp, checked([this](const std::string& name) {
                       overrides_.set_kind(parse_cartridge_kind(name));
                     })});
  for (const Overrides::Part& part : Overrides::parts()) {
    if (part.name == "pen") continue;  // It is on the screen whenever a trace puts it there.
    options.push_back(
        {fmt::format("--{}", part.name), "CHOICE",
         fmt::format("{}: {} or auto", part.label, fmt::join(part.values, ", ")),
         checked([this, &part](const std::string& value) { overrides_.set(part.name, value); })});
  }
}

Machine SlotOptions::power_on(const std::string& path, const MachineOptions& machine_options,
                              Profile usual) const {
  const Profile profile = machine_options.profile_or(usual);
  const host::Bytes image = path.empty() ? host::Bytes{} : host::read_image(path);
  const Needs needs = overrides_.apply(detect_needs(image, profile.revision));
  Cartridge cartridge;
  try {
    if (!path.empty()) cartridge = make_cartridge(image, needs.kind);
  } catch (const MachineError& error) {
    throw host::Error(path, error.what());
  }
  Machine machine(host::load_bios(machine_options.bios, profile.revision), std::move(cartridge),
                  profile);
  machine.set_controls(needs.controls());
  return machine;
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
