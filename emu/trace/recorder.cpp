#include "emu/trace/recorder.hpp"

#include <algorithm>
#include <utility>

#include "emu/files/io/files.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/machine/catalogue.hpp"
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
  if (!setup_.state.name.empty()) return;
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

std::string Recorder::text(const Machine& machine, const std::string& path) const {
  Setup setup = setup_;
  for (NamedFile* file : {&setup.cartridge, &setup.bios, &setup.state})
    make_relative(file->name, path);
  for (NamedFile& source : setup.sources) make_relative(source.name, path);
  std::vector<Entry> entries = entries_;
  add_checks(machine, entries);

  std::string lines = format_setup(setup) + '\n';
  std::optional<std::uint64_t> last_time;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    auto& [cycle, time, action] = entries[i];
    if (auto* load = std::get_if<Load>(&action)) make_relative(load->name, path);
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
    lines += format_event({when, std::move(action)}) + '\n';
    last_time = time;
  }
  return lines;
}

void Recorder::save(const Machine& machine, const std::string& path) const {
  write_file(path, text(machine, path));
}

}  // namespace forthrex::host::trace
