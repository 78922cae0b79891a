#include "emu/export/trial/trial.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <random>

namespace forthrex::exporting {
namespace {

// The live game calls its packages through pages, and so may be this much slower.
constexpr std::uint64_t kLiveSlowness = 8;

Script random_script(std::uint64_t frames) {
  constexpr std::uint64_t kFramesPerMove = 6;
  constexpr std::uint64_t kMostMoves = 100'000;
  std::minstd_rand random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): a build must be repeatable.
  const auto axis = [&] {
    return static_cast<std::int8_t>((static_cast<int>(random() % 3) - 1) * 127);
  };
  Script script{.frames = frames};
  for (std::uint64_t move = 1; move <= std::min(frames / kFramesPerMove, kMostMoves); ++move) {
    for (Pad& pad : script.changes[move * kFramesPerMove].pads) {
      pad.x = axis();
      pad.y = axis();
      pad.buttons = static_cast<std::uint8_t>(random() >> 8 & 15);
    }
  }
  return script;
}

std::string describe(const Stroke* stroke) {
  constexpr std::array<std::string_view, 16> kNames{
      "port B", "port A",  "DDRB", "DDRA", "T1 low", "T1 high", "T1 latch", "T1 latch",
      "T2 low", "T2 high", "SR",   "ACR",  "PCR",    "IFR",     "IER",      "port A"};
  if (stroke == nullptr) return "nothing more";
  return fmt::format("${:02X} to {}", stroke->value, kNames.at(stroke->port));
}

class Match {
 public:
  Match(const Study& study, CartridgeStage& cartridge, const FreshForth* loaded)
      : cartridge_(cartridge) {
    if (loaded == nullptr) return;
    // What loading has set, the live game keeps: the cartridge has to have done the same.
    std::string variables;
    const Piece& low = study.program.pieces[kLowSettings];
    for (Address at = low.start; at < low.end; ++at) {
      const Machine& from =
          study.program.settings.contains(at) ? loaded->machine : cartridge.machine();
      variables += static_cast<char>(from.peek(static_cast<std::uint16_t>(at)));
    }
    live_.emplace(*loaded, variables);
  }

  void play(const Script& script, std::uint64_t lead, Trial& trial) {
    const Machine& machine = cartridge_.machine();
    const std::uint64_t start = machine.cycles();
    const std::uint64_t end =
        start + (script.frames - std::min(lead, script.frames)) * kCyclesPerFrame;
    for (std::uint64_t number = 1; machine.cycles() < end && !trial.conduct.stopped(); ++number) {
      const std::uint64_t began = machine.cycles();
      const auto change = script.changes.upper_bound(lead + (began - start) / kCyclesPerFrame);
      const Controls controls =
          change == script.changes.begin() ? Controls{} : std::prev(change)->second;
      const Picture shown = cartridge_.play(controls, end - began);
      if (!live_ || trial.difference) continue;
      const std::uint64_t took = machine.cycles() - began;
      const std::uint64_t live_began = live_->cycles();
      const Picture wanted =
          live_->play(controls, shown.whole ? kLiveSlowness * (took + kCyclesPerFrame) : took);
      const bool stalled = !shown.whole && !trial.conduct.stopped() &&
                           took > kLiveSlowness * (live_->cycles() - live_began + kCyclesPerFrame);
      trial.difference = compare(wanted, shown, stalled, trial.conduct);
      if (!trial.difference) continue;
      trial.difference->script = script.name;
      trial.difference->picture = number;
    }
    trial.frames = (machine.cycles() - start) / kCyclesPerFrame;
    trial.all_frames += trial.frames;
  }

 private:
  [[nodiscard]] std::optional<Difference> compare(const Picture& wanted, const Picture& shown,
                                                  bool stalled, const Conduct& conduct) const {
    const auto [live, exported] = std::ranges::mismatch(wanted.strokes, shown.strokes);
    const Stroke* in_live = live == wanted.strokes.end() ? nullptr : &*live;
    const Stroke* in_export = exported == shown.strokes.end() ? nullptr : &*exported;
    const Address word = in_export != nullptr ? in_export->word : conduct.last_code;
    if (live_ && live_->ending && in_live == nullptr && !conduct.stopped()) {
      return Difference{{}, 0, word, "the live game stops with " + *live_->ending};
    }
    // A picture that the trial's end cut short is compared as far as it goes.
    const bool alike = shown.whole ? in_live == nullptr && in_export == nullptr
                                   : in_export == nullptr || (in_live == nullptr && !wanted.whole);
    if (alike && !(stalled && wanted.whole)) return std::nullopt;
    return Difference{{},
                      0,
                      word,
                      fmt::format("the live game sends the VIA {}, and the cartridge {}",
                                  describe(in_live), describe(in_export))};
  }

  CartridgeStage& cartridge_;
  std::optional<LiveStage> live_;
};

}  // namespace

Trial try_game(const Study& study, const Reach& reach, const Program& last, const Image& image,
               LiveGame& live, const ExportOptions& options) {
  std::vector<Script> scripts = options.scripts;
  if (options.trial_frames > 0) scripts.push_back(random_script(options.trial_frames));
  Trial trial;
  for (const Script& script : scripts) {
    if (trial.conduct.stopped()) break;
    CartridgeStage cartridge(study.system, reach, last, image, trial.conduct);
    const FreshForth* loaded = live.loaded();
    std::uint64_t lead = 0;
    if (script.clock == Script::Clock::kCartridge) lead = cartridge.machine().frames();
    if (script.clock == Script::Clock::kForth && loaded != nullptr) lead = loaded->machine.frames();
    Match(study, cartridge, loaded).play(script, lead, trial);
  }
  return trial;
}

}  // namespace forthrex::exporting
