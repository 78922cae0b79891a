#include "emu/inspect/chip_views.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "emu/machine/state.hpp"

namespace forthrex::inspect {
namespace {

constexpr std::uint16_t kViaBase = 0xD000;
constexpr std::array kMuxNames{"Y", "zero reference", "brightness", "sound", "off"};

std::string byte_text(unsigned value) { return fmt::format("${:02X}", value); }

std::string interrupt_names(unsigned bits) {
  constexpr std::array kNames{"CA2", "CA1", "SR", "CB2", "CB1", "T2", "T1"};
  std::string names;
  for (std::size_t bit = kNames.size(); bit-- > 0;) {
    if ((bits >> bit & 1) != 0) {
      names += fmt::format("{}{}", names.empty() ? "" : " ", kNames.at(bit));
    }
  }
  return names.empty() ? "none" : names;
}

std::string describe_acr(unsigned acr) {
  constexpr std::array kShifts{"off",          "in by T2",  "in by clock",  "in by CB1",
                               "out for ever", "out by T2", "out by clock", "out by CB1"};
  return fmt::format(
      "T1 {}{}, shift {}", (acr & via6522::kAcrT1FreeRunning) != 0 ? "repeats" : "once",
      (acr & via6522::kAcrT1DrivesPb7) != 0 ? " on PB7" : "", kShifts.at(acr >> 2 & 7));
}

std::string describe_pcr(unsigned pcr) {
  constexpr std::array kModes{"input",     "input", "input", "input",
                              "handshake", "pulse", "low",   "high"};
  return fmt::format("/ZERO {}, /BLANK {}", kModes.at(pcr >> 1 & 7), kModes.at(pcr >> 5));
}

std::string note_of(double hertz) {
  constexpr std::array kNotes{"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"};
  const long midi = std::lround(69 + 12 * std::log2(hertz / 440));
  return hertz > 20000 ? "" : fmt::format("{}{}", kNotes.at(midi % 12), midi / 12 - 1);
}

double divided_clock(unsigned divisor, unsigned period) {
  return static_cast<double>(kCyclesPerSecond) / (divisor * std::max(period, 1U));
}

std::string_view describe_envelope(unsigned shape) {
  constexpr std::array kShapes{"falls, repeats",   "falls once",     "falls and rises",
                               "falls, then full", "rises, repeats", "rises, stays",
                               "rises and falls",  "rises once"};
  return kShapes.at(shape >= 8 ? shape - 8 : shape < 4 ? 1 : 7);
}

}  // namespace

std::vector<RegisterView> view_via(const Machine& machine) {
  using namespace via6522;
  const auto read = [&](unsigned index) -> unsigned {
    return machine.peek(static_cast<std::uint16_t>(kViaBase + index));
  };
  const auto timer = [&](std::string_view name, unsigned low) {
    const unsigned count = read(low + 1) << 8 | read(low);
    return RegisterView{name, fmt::format("${:04X}", count), fmt::format("{} cycles", count)};
  };
  const auto directions = [&](std::string_view name, unsigned index) {
    return RegisterView{name, byte_text(read(index)), fmt::format("outputs {:08b}", read(index))};
  };
  const Via& via = machine.state().io.via();
  const auto mux = static_cast<std::size_t>(vector_display::mux_of(via.port_b()));
  return {
      {"Port A", byte_text(via.port_a()),
       fmt::format("DAC {}", static_cast<int>(static_cast<std::int8_t>(via.port_a())))},
      {"Port B", byte_text(via.port_b()),
       fmt::format("ramp {}, mux {}", (via.port_b() & 0x80) == 0 ? "on" : "off",
                   kMuxNames.at(mux))},
      directions("DDRA", kDdra),
      directions("DDRB", kDdrb),
      timer("T1", kT1CounterLow),
      timer("T1 latch", kT1LatchLow),
      timer("T2", kT2CounterLow),
      {"SR", byte_text(read(kSr)), fmt::format("pattern {:08b}", read(kSr))},
      {"ACR", byte_text(read(kAcr)), describe_acr(read(kAcr))},
      {"PCR", byte_text(read(kPcr)), describe_pcr(read(kPcr))},
      {"IFR", byte_text(read(kIfr)), "raised: " + interrupt_names(read(kIfr))},
      {"IER", byte_text(read(kIer)), "enabled: " + interrupt_names(read(kIer))},
  };
}

PsgView view_psg(const Machine& machine) {
  const psg::Psg& chip = machine.state().io.psg();
  const auto& registers = chip.registers();
  const auto pair = [&](unsigned low) -> unsigned {
    return registers.at(low + 1) << 8 | registers.at(low);
  };
  PsgView view;
  for (unsigned channel = 0; channel < psg::kChannels; ++channel) {
    const unsigned period = pair(psg::kToneA + 2 * channel) & 0xFFF;
    const double hertz = divided_clock(16, period);
    view.channels.at(channel) = {.period = period,
                                 .hertz = hertz,
                                 .note = note_of(hertz),
                                 .tone = (registers[psg::kMixer] >> channel & 1) == 0,
                                 .noise = (registers[psg::kMixer] >> channel & 8) == 0,
                                 .enveloped = (registers.at(psg::kVolumeA + channel) & 0x10) != 0,
                                 .volume = chip.volume(channel)};
  }
  const unsigned noise = registers[psg::kNoisePeriod] & 0x1F;
  const unsigned envelope = pair(psg::kEnvelopePeriod);
  view.others = {
      {"Noise", byte_text(noise), fmt::format("{:.0f} Hz", divided_clock(16, noise))},
      {"Envelope", fmt::format("${:04X}", envelope),
       fmt::format("{:.2f} Hz, {}", divided_clock(256, envelope),
                   describe_envelope(registers[psg::kEnvelopeShape] & 0x0F))},
      {"Mixer", byte_text(registers[psg::kMixer]),
       (registers[psg::kMixer] & 0x40) != 0 ? "port is an output" : "port reads the buttons"},
  };
  return view;
}

std::vector<RegisterView> view_beam(const Machine& machine) {
  const vector_display::Beam& beam = machine.state().io.beam();
  const auto number = [](int value) { return fmt::format("{}", value); };
  const vector_display::Point place =
      beam.position(2 * static_cast<vector_display::HalfCycles>(machine.cycles()) + 1);
  const char* motion = beam.zeroing() ? "held at the centre" : beam.ramping() ? "moving" : "still";
  return {
      {"Position", fmt::format("{},{}", place.x, place.y), motion},
      {"Brightness", number(beam.brightness()), beam.lit() ? "lit" : "blanked"},
      {"DAC, X rate", number(beam.dac()),
       fmt::format("mux {}", kMuxNames.at(static_cast<std::size_t>(beam.mux())))},
      {"Y rate", number(beam.y_hold()), ""},
      {"Zero offset", number(beam.zero_reference()), ""},
  };
}

}  // namespace forthrex::inspect
