// The VIA and all that is wired to it: the beam, the PSG, the controller ports and the cartridge's
// PB6 line. Nothing here ticks. The chips catch up when the processor touches the VIA, and the few
// things that happen by themselves (the end of a frame, the pen, the imager) are events.
#pragma once

#include <cstdint>

#include "emu/machine/controls.hpp"
#include "emu/machine/eeprom.hpp"
#include "emu/machine/imager.hpp"
#include "emu/machine/spinner.hpp"
#include "emu/machine/time.hpp"
#include "psg/psg.hpp"
#include "vector_display/beam.hpp"
#include "via6522/via.hpp"

namespace forthrex {

class Io {
 public:
  Io() : Io(Eeprom::None, {}) {}
  Io(Eeprom eeprom, Profile profile);

  std::uint8_t read(Cycles now, unsigned address) {
    run_events(now);
    Pins pins{*this};
    return via_.read(now, address, pins);
  }
  void write(Cycles now, unsigned address, std::uint8_t value) {
    run_events(now);
    Pins pins{*this};
    via_.write(now, address, value, pins);
    if ((address & 15) == via6522::kT2CounterHigh) beam_.screen().mark_refresh(now);
  }
  [[nodiscard]] std::uint8_t peek(Cycles now, unsigned address) const;

  // These act between cycles: after now - 1, and before now.
  void run_events(Cycles now) {
    while (next_event_ <= now) [[unlikely]] run_event();
  }
  void set_controls(Cycles now, const Controls& controls);
  void set_drift(Cycles now, bool enabled);
  void set_profile(Cycles now, Profile profile);
  void reset(Cycles now);

  [[nodiscard]] Cycles next_event() const { return next_event_; }
  // The cycle from which /FIRQ has been low, or kNever.
  [[nodiscard]] Cycles firq_at() const { return firq_at_; }
  [[nodiscard]] bool pb6() const { return (port_b_ & kPb6) != 0; }
  [[nodiscard]] Cycles frame_end() const { return frame_end_; }
  [[nodiscard]] std::uint64_t segment_count() const {
    return earlier_segments_ + beam_.screen().total();
  }

  [[nodiscard]] const via6522::Via& via() const { return via_; }
  [[nodiscard]] const psg::Psg& psg() const { return psg_; }
  [[nodiscard]] const vector_display::Beam& beam() const { return beam_; }
  [[nodiscard]] const Controls& controls() const { return controls_; }
  [[nodiscard]] ImagerWheel::View imager_view() const { return wheel_.view(controls_.imager); }
  [[nodiscard]] const OneWireEeprom& eeprom() const { return eeprom_; }
  [[nodiscard]] OneWireEeprom& eeprom() { return eeprom_; }

  // Calls v(fields...) on the whole state. The PSG is last, because its size varies.
  template <class V>
  void visit(V& v) {
    std::uint64_t segments = segment_count();
    v(segments, port_b_, buttons_, next_event_, frame_end_, firq_at_, pen_due_, pen_sees_beam_);
    if (segments != segment_count()) earlier_segments_ = segments - beam_.screen().total();
    for (Pad& pad : controls_.pads) v(pad.x, pad.y, pad.buttons);
    LightPen& pen = controls_.pen;
    v(pen.on_screen, pen.port, pen.x, pen.y, controls_.imager);
    for (std::size_t port = 0; port < shafts_.size() && v.version >= 2; ++port) {
      v(controls_.spinners[port].connected, controls_.spinners[port].speed, shafts_[port]);
    }
    v(wheel_, eeprom_, via_, beam_, psg_);
  }
  [[nodiscard]] bool valid(Cycles now) const;

 private:
  static constexpr std::uint8_t kMuxBits = 0x07;
  static constexpr std::uint8_t kPsgBits = 0x18;  // BC1 and BDIR.
  static constexpr std::uint8_t kPsgRead = 0x08;
  static constexpr std::uint8_t kPsgWrite = 0x10;  // With kPsgRead: latch the address.
  static constexpr std::uint8_t kComparator = 0x20;
  static constexpr std::uint8_t kPb6 = 0x40;
  static constexpr std::uint8_t kRamp = 0x80;

  // The far ends of the VIA's pins.
  struct Pins {
    Io& io;

    void port_a(HalfCycles time, std::uint8_t levels) {
      io.beam_.set_dac(time, static_cast<std::int8_t>(levels));
      if (io.beam_.mux() == vector_display::Mux::kSound) io.sound_dac(time / 2);
      if ((io.port_b_ & kPsgWrite) != 0) io.strobe_psg(time / 2);
    }
    void port_b(HalfCycles time, std::uint8_t levels) {
      const unsigned changed = io.port_b_ ^ levels;
      io.port_b_ = levels;
      if ((changed & kMuxBits) != 0) {
        io.beam_.set_mux(time, vector_display::mux_of(levels));
        if (io.beam_.mux() == vector_display::Mux::kSound) io.sound_dac(time / 2);
      }
      if ((changed & kRamp) != 0) io.beam_.set_ramp(time, (levels & kRamp) == 0);
      if ((changed & (kPsgBits | kPb6)) == 0) return;
      if ((changed & kPsgBits) != 0 && (levels & kPsgWrite) != 0) io.strobe_psg(time / 2);
      if ((changed & kPb6) != 0) io.eeprom_.drive(time / 2, io.pb6());
    }
    void ca2(HalfCycles time, bool level) { io.beam_.set_zero(time, !level); }
    void cb2(HalfCycles time, bool level) { io.beam_.set_unblanked(time, level); }
    [[nodiscard]] std::uint8_t read_port_a(Cycles now, std::uint8_t driven) const {
      return io.port_a_levels(now, driven);
    }
    [[nodiscard]] std::uint8_t read_port_b(Cycles now, std::uint8_t driven) const {
      return io.port_b_levels(now, driven);
    }
  };

  void sound_dac(Cycles now) { psg_.set_dac(now, beam_.dac()); }
  void strobe_psg(Cycles now);
  [[nodiscard]] std::uint8_t port_a_levels(Cycles now, std::uint8_t driven) const;
  [[nodiscard]] std::uint8_t port_b_levels(Cycles now, std::uint8_t driven) const;
  void run_event();
  void watch_beam(Cycles now);
  void update_ports(Cycles now);

  Cycles next_event_;
  via6522::Via via_;
  std::uint8_t port_b_ = 0xFF;
  vector_display::Beam beam_;
  psg::Psg psg_;
  Cycles frame_end_;
  std::uint64_t earlier_segments_ = 0;  // Drawn before a state was loaded.

  Controls controls_;
  std::uint8_t buttons_ = 0xFF;  // The levels that the controllers give the PSG's I/O port.
  Cycles firq_at_ = kNever;
  Cycles pen_due_ = kNever;
  bool pen_sees_beam_ = false;
  ImagerWheel wheel_;
  std::array<SpinnerShaft, 2> shafts_{};
  OneWireEeprom eeprom_;
};

}  // namespace forthrex
