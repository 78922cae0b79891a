// The AY-3-8912 Programmable Sound Generator: three square waves, noise, an envelope and one I/O
// port. The console mixes the DAC's sound output with it, and so does this class.
//
// It does not tick. When a register changes or a frame ends it catches up, going from edge to edge
// of the generators that can be heard, and moving the others on in closed form. Cycles never go
// back.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "psg/resampler.hpp"

namespace forthrex::psg {

enum Register : std::uint8_t {
  kToneA = 0,  // Each period is a low byte and then a high one.
  kNoisePeriod = 6,
  kMixer = 7,
  kVolumeA = 8,
  kEnvelopePeriod = 11,
  kEnvelopeShape = 13,
  kPortA = 14,
};

inline constexpr unsigned kChannels = 3;
// A channel's output at each volume, from Matthew Westcott's measurements.
inline constexpr std::array<std::int32_t, 16> kLevels{
    0, 84, 123, 173, 251, 369, 508, 849, 1055, 1730, 2378, 3126, 4103, 5097, 6549, 8000};
inline constexpr std::int32_t kDacGain = 64;

class Psg {
 public:
  // The three bus operations. An address with a non-zero high nibble deselects the chip.
  void latch_address(std::uint8_t address) { address_ = address; }
  void write(Cycles now, std::uint8_t value);
  // port_pins is what the outside holds the I/O port at, $FF for nothing.
  [[nodiscard]] std::uint8_t read(std::uint8_t port_pins) const;

  // What the chip drives its I/O port to: $FF while it is an input.
  [[nodiscard]] std::uint8_t port_output() const {
    return (registers_[kMixer] & 0x40) != 0 ? registers_[kPortA] : 0xFF;
  }
  // The DAC's value while the multiplexer sends it to the amplifier. It holds in between.
  void set_dac(Cycles now, std::int8_t value);

  // Makes the samples since the last call, which is at most a second ago: 960 for 30,000 cycles.
  void end_frame(Cycles now);
  // Mono, at kSampleRate.
  [[nodiscard]] std::span<const std::int16_t> samples() const { return resampler_.samples(); }

  [[nodiscard]] std::uint8_t address() const { return address_; }
  [[nodiscard]] const std::array<std::uint8_t, 16>& registers() const { return registers_; }
  // 0 to 15, from the channel's register or from the envelope.
  [[nodiscard]] unsigned volume(unsigned channel) const;

  // Whether a state loaded from outside is one that the chip can be in at this cycle.
  [[nodiscard]] bool valid(Cycles now) const;

  // Calls v(field) on each field of the state. All are integers or bool.
  template <class V>
  void visit(V& v) {
    for (std::uint8_t& each : registers_) v(each);
    for (Ticks& each : stepped_) v(each);
    v(address_);
    v(tones_);
    v(noise_);
    v(envelope_step_);
    v(dac_);
    v(level_);
    v(now_);
    resampler_.visit(v);
  }

 private:
  // The generators count in ticks of 8 cycles.
  using Ticks = std::int64_t;
  enum Generator : std::uint8_t { kNoise = kChannels, kEnvelope, kGenerators };
  using Timers = std::array<Ticks, kGenerators>;
  using Mix = std::array<std::int16_t, 16>;

  [[nodiscard]] Ticks period(unsigned generator) const;
  [[nodiscard]] unsigned envelope() const;
  [[nodiscard]] bool envelope_holds() const;
  [[nodiscard]] unsigned audible_generators() const;
  [[nodiscard]] Mix mix() const;
  void play_to(Ticks end, const Timers& periods, Timers& due, unsigned audible);
  void run_to(Cycles now);
  void advance(unsigned generator, std::int64_t steps);
  void output(Cycles now);

  std::array<std::uint8_t, 16> registers_{};
  Timers stepped_{};  // When each generator last stepped.
  std::uint8_t address_ = 0;
  std::uint8_t tones_ = 0;  // A bit for each channel.
  std::uint32_t noise_ = 1;
  std::uint8_t envelope_step_ = 0;  // 0 to 31: two ramps.
  std::int8_t dac_ = 0;
  std::int16_t level_ = 0;
  Ticks now_ = 0;
  Resampler resampler_;
};

}  // namespace forthrex::psg
