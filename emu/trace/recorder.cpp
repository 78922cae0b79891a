#include "emu/trace/recorder.hpp"

#include <algorithm>
#include <utility>

#include "emu/files/io/files.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/path_parts.hpp"
#include "emu/machine/catalogue.hpp"
#include "emu/trace/replay.hpp"
#include "emu/trace/retime.hpp"
#include "emu/trace/writer.hpp"

namespace forthrex::host::trace {
namespace {

constexpr std::uint64_t kFramesPerCheck = 50;
constexpr std::uint64_t kScreenMemory = vector_display::Screen::kFrames + 1;

bool is_check(const Action& action, Check::Subject subject) {
  const auto* check = std::get_if<Check>(&action);
  return check != nullptr && check->subject == subject;
}

void make_relative(std::string& name, const std::string& trace) {
  if (name.empty()) return;
  std::error_code error;
  const auto folder = std::filesystem::absolute(native_path(trace), error).parent_path();
  const auto path = std::filesystem::proximate(native_path(name), folder, error);
  if (!error) name = utf8_path(path);
}

}  // namespace

Recorder::Recorder(Setup setup, const Machine& machine)
    : setup_(std::move(setup)),
      start_(machine.cycles()),
      frame_(machine.frames()),
      last_jump_(frame_),
      controls_(machine.controls()) {
  setup_.empty_slot = !setup_.forth && setup_.cartridge.name.empty();
  if (!setup_.state.name.empty()) return;
  setup_.profile = machine.profile();
  if (setup_.forth) forth_at_power_on_ = machine;
  controls_ = detect_needs(machine.cartridge_rom(), machine.profile().revision).controls();
  set_controls(machine, machine.controls());
}

std::uint64_t Recorder::time_of(const Machine& machine) const {
  const bool at_frame_end = frames_.empty()
                                ? setup_.state.name.empty() && machine.cycles() == start_
                                : machine.cycles() == frames_.back().cycle;
  return at_frame_end ? machine.frames() * kCyclesPerFrame : machine.cycles();
}

void Recorder::add(const Machine& machine, Action input) {
  follow(machine);
  entries_.push_back({machine.cycles(), time_of(machine), std::move(input)});
}

void Recorder::set_controls(const Machine& machine, const Controls& controls) {
  for (std::size_t pad = 0; pad < controls.pads.size(); ++pad) {
    const Pad& was = controls_.pads[pad];
    const Pad& is = controls.pads[pad];
    const auto pressed = static_cast<std::uint8_t>(is.buttons & ~was.buttons & 15);
    const auto released = static_cast<std::uint8_t>(was.buttons & ~is.buttons & 15);
    if (pressed != 0) add(machine, SetButtons{pad, pressed, true});
    if (released != 0) add(machine, SetButtons{pad, released, false});
    if (is.x != was.x || is.y != was.y) add(machine, MoveStick{pad, is.x, is.y});
  }
  const bool pen_matters = controls.pen.on_screen || controls_.pen.on_screen;
  if (pen_matters && controls.pen != controls_.pen) add(machine, controls.pen);
  if (controls.imager != controls_.imager) add(machine, controls.imager);
  for (std::size_t port = 0; port < controls.spinners.size(); ++port) {
    if (controls.spinners[port] != controls_.spinners[port]) {
      add(machine, TurnSpinner{port, controls.spinners[port]});
    }
  }
  controls_ = controls;
}

void Recorder::add_output(const Machine& machine, const Output& output) {
  if (!output.text.empty()) add(machine, Check{Check::Subject::kOutput, output.text});
  if (output.error) add(machine, Check{Check::Subject::kError, output.error->message});
}

void Recorder::follow(const Machine& machine) {
  if (machine.frames() == frame_) return;
  frame_ = machine.frames();
  frames_.push_back({machine.cycles(), Sound(machine.frame_audio())});
  if (frame_ % kFramesPerCheck == 0) add_checks(machine, entries_);
}

void Recorder::add_checks(const Machine& machine, std::vector<Entry>& entries) const {
  const auto last = std::find_if(entries.rbegin(), entries.rend(), [](const Entry& entry) {
    return is_check(entry.action, Check::Subject::kSound);
  });
  const std::uint64_t heard = last == entries.rend() ? 0 : last->cycle;
  if (heard == machine.cycles()) return;
  Sound sound;
  for (auto frame = std::ranges::upper_bound(frames_, heard, {}, &Frame::cycle);
       frame != frames_.end(); ++frame) {
    sound.append(frame->sound);
  }
  const auto expect = [&](Check::Subject subject, std::string value) {
    entries.push_back({machine.cycles(), time_of(machine), Check{subject, std::move(value)}});
  };
  if (machine.frames() >= last_jump_ + kScreenMemory)
    expect(Check::Subject::kPicture, describe_picture(machine));
  expect(Check::Subject::kSound, sound.describe());
}

void Recorder::rewind(const Machine& machine) {
  const std::uint64_t now = machine.cycles();
  std::erase_if(entries_, [now](const Entry& entry) {
    return entry.cycle > now ||
           (entry.cycle == now && !std::holds_alternative<Check>(entry.action));
  });
  std::erase_if(frames_, [now](const Frame& frame) { return frame.cycle > now; });
  last_jump_ = frame_ = machine.frames();
  controls_ = machine.controls();
}

std::vector<Event> Recorder::timed_events(const Machine& machine) const {
  std::vector<Entry> entries = entries_;
  add_checks(machine, entries);

  std::vector<Event> events;
  std::optional<std::uint64_t> last_time;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    auto& [cycle, time, action] = entries[i];
    // Output that came in pieces makes one check, at the time of the last piece.
    if (i + 1 < entries.size() && is_check(action, Check::Subject::kOutput) &&
        is_check(entries[i + 1].action, Check::Subject::kOutput)) {
      std::string& text = std::get<Check>(action).value;
      std::string& next = std::get<Check>(entries[i + 1].action).value;
      if (text.size() + next.size() <= kMaxText) {
        next = std::move(text) + next;
        continue;
      }
    }
    const Time when = time == last_time ? Time{} : Time{Time::From::kPowerOn, time};
    events.push_back({when, std::move(action)});
    last_time = time;
  }
  return events;
}

std::vector<Event> Recorder::retimed_events(const Machine& machine, const std::string& path) const {
  std::vector<TimedInput> inputs;
  for (const Entry& entry : entries_) {
    if (!std::holds_alternative<Check>(entry.action)) inputs.push_back({entry.cycle, entry.action});
  }
  return retime(forth_at_power_on_.value_or(machine), setup_, inputs, machine.cycles(),
                stem_of(path) + ".pictures");
}

void Recorder::save(const Machine& machine, const std::string& path) const {
  Setup setup = setup_;
  for (NamedFile* file : {&setup.cartridge, &setup.bios, &setup.state}) {
    make_relative(file->name, path);
  }
  for (NamedFile& source : setup.sources) make_relative(source.name, path);
  std::string text = format_setup(setup) + '\n';
  for (Event& event : forth_at_power_on_ ? retimed_events(machine, path) : timed_events(machine)) {
    if (auto* load = std::get_if<Load>(&event.action)) make_relative(load->name, path);
    text += format_event(event) + '\n';
  }
  write_file(path, text);
  if (!forth_at_power_on_) return;
  const auto forth = [this] {
    const auto rom = forth_at_power_on_->cartridge_rom();
    return Cartridge{forth_at_power_on_->cartridge_kind(), {rom.begin(), rom.end()}};
  };
  const Result result = replay(path, {.forth = forth, .update = true});
  if (!result.succeeded())
    throw Error("the recording is saved, but does not replay: " + result.message);
}

}  // namespace forthrex::host::trace
