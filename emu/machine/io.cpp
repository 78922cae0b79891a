#include "emu/machine/io.hpp"

#include <algorithm>
#include <cstdlib>

#include "emu/machine/analog.hpp"
#include "emu/machine/machine.hpp"

namespace forthrex {
namespace {

constexpr Cycles kFrame = kCyclesPerFrame;
static_assert(kAudioRate == psg::kSampleRate);

// Lines of the PSG's I/O port.
constexpr unsigned kSpinnerLines = 0x03;  // Buttons 1 and 2 of the first port.
constexpr unsigned kFirqLine = 0x08;      // Button 4 of the first port.
constexpr unsigned kMotorLine = 0x40;     // Low drives the imager's motor.
constexpr unsigned kCa1Line = 0x80;       // Button 4 of the second port.

constexpr std::int64_t kPenRadius = 300;  // In beam units: about 1.3 mm.
constexpr Cycles kPenPulse = 12;          // The phosphor's flash outlasts the beam.
constexpr std::int64_t kTopBeamSpeed = 256;

constexpr std::int16_t kDriftX = 24;
constexpr std::int16_t kDriftY = -16;

// The moment between cycle now - 1 and cycle now.
constexpr HalfCycles before(Cycles now) { return 2 * now - 1; }

}  // namespace

Io::Io(Eeprom eeprom, Profile profile)
    : next_event_(kFrame),
      beam_(analog_of(profile)),
      frame_end_(kFrame),
      eeprom_(eeprom, profile.revision) {}

std::uint8_t Io::peek(Cycles now, unsigned address) const {
  const std::uint8_t driven = via_.peek(now, address);
  switch (address & 15) {
    case via6522::kOrb: {
      const std::uint8_t outputs = via_.peek(now, via6522::kDdrb);
      return driven & (port_b_levels(now, driven) | outputs);
    }
    case via6522::kOra:
    case via6522::kOraNoHandshake: return port_a_levels(now, driven);
    default: return driven;
  }
}

std::uint8_t Io::port_a_levels(Cycles now, std::uint8_t driven) const {
  if ((port_b_ & kPsgBits) != kPsgRead) return driven;
  unsigned lines = buttons_;
  for (unsigned port = 0; port < shafts_.size(); ++port) {
    const Spinner& spinner = controls_.spinners[port];
    if (!spinner.connected || (port == 1 && controls_.imager != Imager::None)) continue;
    lines = (lines | kSpinnerLines << 4 * port) ^ shafts_[port].contacts(now, spinner.speed)
                                                      << 4 * port;
  }
  return driven & psg_.read(static_cast<std::uint8_t>(lines));
}

// The multiplexer's select lines pick a pot, whether or not its other half is enabled.
std::uint8_t Io::port_b_levels(Cycles now, std::uint8_t driven) const {
  const Pad& pad = controls_.pads[port_b_ >> 2 & 1];
  const std::int8_t pot = (port_b_ & 2) != 0 ? pad.y : pad.x;
  const unsigned low = (pot > beam_.dac() ? 0 : kComparator) | (eeprom_.pulls_low(now) ? kPb6 : 0);
  return static_cast<std::uint8_t>(driven & ~low);
}

void Io::strobe_psg(Cycles now) {
  const auto data = static_cast<std::uint8_t>(beam_.dac());
  if ((port_b_ & kPsgRead) != 0) return psg_.latch_address(data);
  const std::uint8_t port = psg_.port_output();
  psg_.write(now, data);
  // The VIA is in the middle of an access, so it hears of the change in the next cycle.
  if (psg_.port_output() != port) next_event_ = now + 1;
}

void Io::run_event() {
  const Cycles now = next_event_;
  Pins pins{*this};
  via_.run_to(now - 1, pins);
  if (now >= frame_end_) {
    beam_.end_frame(before(now));
    psg_.end_frame(now);
    frame_end_ += kFrame;
  }
  if (now >= pen_due_) watch_beam(now);
  update_ports(now);
}

// Looks again when the beam could first reach the pen, from where it is or from the centre.
void Io::watch_beam(Cycles now) {
  const LightPen& pen = controls_.pen;
  const vector_display::Point spot = beam_.position(before(now));
  const std::int64_t dx = std::abs(std::int64_t{pen.x} - spot.x);
  const std::int64_t dy = std::abs(std::int64_t{pen.y} - spot.y);
  pen_sees_beam_ =
      beam_.lit() && std::max(dx, dy) <= kPenRadius && dx * dx + dy * dy <= kPenRadius * kPenRadius;
  const std::int64_t from_centre =
      std::max(std::abs(std::int64_t{pen.x}), std::abs(std::int64_t{pen.y}));
  const std::int64_t gap = std::min(std::max(dx, dy), from_centre) - kPenRadius;
  pen_due_ = now + (pen_sees_beam_ ? kPenPulse : std::max<Cycles>(gap / kTopBeamSpeed, 1));
}

// Brings the controller ports' lines up to date, and finds the next event.
void Io::update_ports(Cycles now) {
  const unsigned driven = psg_.port_output();
  const Imager imager = controls_.imager;
  unsigned low = (controls_.pads[0].buttons & 0x0FU) | (controls_.pads[1].buttons & 0x0FU) << 4;
  if (pen_sees_beam_) low |= controls_.pen.port == 0 ? kFirqLine : kCa1Line;
  unsigned levels = driven & ~low;
  if (imager != Imager::None) {
    wheel_.turn(now, (driven & kMotorLine) == 0);
    const unsigned index = imager_view().index_hole ? kCa1Line : 0;
    low = (low & 0x0F) | (index ^ kCa1Line);
    levels = (levels & ~kCa1Line) | index;
  }
  buttons_ = static_cast<std::uint8_t>(~low);

  const ImagerWheel::View view = imager_view();
  beam_.set_filter(before(now), view.colour, view.eye);
  Pins pins{*this};
  via_.set_ca1(now - 1, (levels & kCa1Line) != 0, pins);
  firq_at_ = (levels & kFirqLine) == 0 ? std::min(firq_at_, now) : kNever;
  next_event_ = std::min({frame_end_, pen_due_, wheel_.next_event(imager)});
}

void Io::set_controls(Cycles now, const Controls& controls) {
  if (controls == controls_) return;
  Pins pins{*this};
  via_.run_to(now - 1, pins);
  if (controls.pen != controls_.pen) {
    pen_due_ = controls.pen.on_screen ? now + 1 : kNever;
    pen_sees_beam_ = false;
  }
  for (std::size_t port = 0; port < shafts_.size(); ++port) {
    const Spinner& spinner = controls_.spinners[port];
    if (spinner != controls.spinners[port]) shafts_[port].turn(now, spinner.speed);
  }
  controls_ = controls;
  update_ports(now);
}

void Io::set_drift(Cycles now, bool enabled) {
  Pins pins{*this};
  via_.run_to(now - 1, pins);
  beam_.set_drift(before(now), enabled ? kDriftX : 0, enabled ? kDriftY : 0);
}

void Io::set_profile(Cycles now, Profile profile) {
  Pins pins{*this};
  via_.run_to(now - 1, pins);
  beam_.set_analog(before(now), analog_of(profile));
}

// /RESET clears the VIA's control registers but not its counters, and all of the PSG's registers.
void Io::reset(Cycles now) {
  using namespace via6522;
  Pins pins{*this};
  via_.write(now - 1, kIer, 0x7F, pins);
  for (const Register each : {kDdrb, kDdra, kOrb, kOra, kAcr, kPcr}) {
    via_.write(now - 1, each, 0, pins);
  }
  via_.write(now - 1, kIfr, 0x7F, pins);
  for (std::size_t address = 0; address < psg_.registers().size(); ++address) {
    psg_.latch_address(static_cast<std::uint8_t>(address));
    psg_.write(now, 0);
  }
  update_ports(now);
}

bool Io::valid(Cycles now) const {
  // An event that is overdue, or that schedules itself in the past, would never end.
  const Cycles due = std::min({frame_end_, pen_due_});
  return next_event_ > now && next_event_ <= due && frame_end_ == (now / kFrame + 1) * kFrame &&
         firq_at_ >= 0 && firq_at_ <= kNever && controls_.imager <= Imager::NarrowEscape &&
         wheel_.valid(now) && eeprom_.valid() && via_.valid(now) && beam_.valid(2 * now) &&
         psg_.valid(now) && shafts_[0].valid(now) && shafts_[1].valid(now);
}

}  // namespace forthrex
