#include "emu/trace/retime.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/trace/evidence.hpp"
#include "emu/trace/player.hpp"

namespace forthrex::host::trace {
namespace {

constexpr std::uint64_t kPicturesPerCheck = 100;
constexpr std::uint64_t kLongestRunOn = 50 * kCyclesPerFrame;

bool gives_work(const Action& action) {
  return std::holds_alternative<Type>(action) || std::holds_alternative<Load>(action) ||
         std::holds_alternative<Reset>(action) || std::holds_alternative<Break>(action);
}

// The console's RAM and the cartridge's, once the next picture has begun.
std::vector<std::uint8_t> memory_at_next_picture(Machine machine) {
  PictureCounter pictures(machine);
  const std::uint64_t limit = machine.cycles() + 4 * kCyclesPerFrame;
  while (!pictures.look(machine) && machine.cycles() < limit) {
    machine.run_until(pictures.next_look(machine, true));
  }
  std::vector<std::uint8_t> memory(machine.cartridge_ram().begin(), machine.cartridge_ram().end());
  for (std::uint16_t address = 0xC800; address < 0xCC00; ++address) {
    memory.push_back(machine.peek(address));
  }
  return memory;
}

class Retimer {
 public:
  Retimer(Machine machine, const Setup& setup, std::string picture_folder)
      : machine_(std::move(machine)), pictures_(machine_), folder_(std::move(picture_folder)) {
    for (const NamedFile& source : setup.sources) session_.queue_file(source.name);
  }

  void run_to(std::uint64_t cycle) {
    for (notice_ready(); machine_.cycles() < cycle; notice_ready()) {
      const std::uint64_t frame = machine_.frames();
      session_.run_until(machine_, std::min({cycle, (frame + 1) * kCyclesPerFrame,
                                             pictures_.next_look(machine_, false)}));
      for (Output& output : session_.take_output()) {
        printed_ = printed_ || !output.text.empty();
        if (output.error) errors_.push_back(std::move(output.error->message));
      }
      if (machine_.frames() != frame && Sound(machine_.frame_audio()).audible()) ++audible_frames_;
      if (pictures_.look(machine_)) begin_picture();
    }
  }

  void give(const Action& action) {
    if (gives_work(action)) {
      give_waiting();
      add(action);
      busy_ = true;
    } else if (waiting_.empty() && is_seen_in_this_picture(action)) {
      add(action);
    } else {
      waiting_.push_back(action);
    }
    if (const auto* load = std::get_if<Load>(&action)) session_.queue_file(load->name);
    apply_input(action, machine_, &session_);
  }

  std::vector<Event> finish() {
    // A recording may end in the middle of a line. What it has printed is checked at the next
    // moment that a trace can name at any speed or, if none comes soon, after a count of cycles.
    const std::uint64_t last = pictures_.count();
    const std::uint64_t limit = machine_.cycles() + kLongestRunOn;
    const auto adrift = [&] { return printed_ && pictures_.count() == last; };
    while (adrift() && machine_.cycles() < limit) {
      run_to((machine_.frames() + 1) * kCyclesPerFrame);
    }
    const std::uint64_t since_named = machine_.cycles() - std::max(last_event_, last_picture_);
    if (pictures_.count() > counted_) check_picture();
    if (adrift()) add_at({.cycles = since_named}, Wait{});
    check_terminal();
    return std::move(events_);
  }

 private:
  // A program reads the controls early in a picture. A change that came after that belongs to the
  // next one.
  [[nodiscard]] bool is_seen_in_this_picture(const Action& action) const {
    Machine changed = machine_;
    apply_input(action, changed, nullptr);
    return memory_at_next_picture(std::move(changed)) != memory_at_next_picture(machine_);
  }

  void add(Action action) {
    Time time;
    // The prompt may begin one more picture before it takes a line, or it may not.
    if (busy_ && gives_work(action) && pictures_.count() <= counted_ + 1) {
      time.cycles = machine_.cycles() - last_event_;
    } else if (pictures_.count() > counted_) {
      time = {.from = Time::From::kPictures, .pictures = pictures_.count() - counted_};
    }
    add_at(time, std::move(action));
  }

  void add_at(const Time& time, Action action) {
    events_.push_back({time, std::move(action)});
    counted_ = pictures_.count();
    last_event_ = machine_.cycles();
  }

  void give_waiting() {
    for (Action& action : std::exchange(waiting_, {})) add(std::move(action));
  }

  void notice_ready() {
    if (!busy_) return;
    session_.service(machine_);
    if (session_.waiting() == Waiting::kNothing && !session_.exit_status()) return;
    busy_ = false;
    add_at({Time::From::kReady}, Wait{});
    check_terminal();
    give_waiting();
  }

  void begin_picture() {
    last_picture_ = machine_.cycles();
    give_waiting();
    if (++since_check_ >= kPicturesPerCheck) check_picture();
  }

  // The values are left for the update.
  void check_terminal() {
    if (std::exchange(printed_, false)) add(Check{Check::Subject::kOutput, ""});
    for (std::string& message : std::exchange(errors_, {})) {
      add(Check{Check::Subject::kError, std::move(message)});
    }
  }

  void check_picture() {
    // A sound that barely reaches into the stretch might leave it at another speed.
    constexpr int kSurelyAudible = 5;
    since_check_ = 0;
    add(Check{Check::Subject::kPictureLike, fmt::format("{}/{:04}.svg", folder_, ++files_)});
    if (std::exchange(audible_frames_, 0) >= kSurelyAudible) {
      add(Check{Check::Subject::kSound, "audible"});
    }
  }

  Machine machine_;
  ForthSession session_{SessionOptions{.prompt = true}};
  PictureCounter pictures_;
  std::string folder_;
  std::vector<Event> events_;
  std::vector<Action> waiting_;  // For the next picture.
  std::vector<std::string> errors_;
  bool busy_ = true;
  bool printed_ = false;
  std::uint64_t counted_ = 0;  // The pictures, and the cycle, as of the last event.
  std::uint64_t last_event_ = 0;
  std::uint64_t last_picture_ = 0;  // The cycle at which it was noticed.
  std::uint64_t since_check_ = 0;
  int audible_frames_ = 0;
  int files_ = 0;
};

}  // namespace

std::vector<Event> retime(Machine machine, const Setup& setup, std::span<const TimedInput> inputs,
                          std::uint64_t end, const std::string& picture_folder) {
  Retimer retimer(std::move(machine), setup, picture_folder);
  for (const TimedInput& input : inputs) {
    retimer.run_to(input.cycle);
    retimer.give(input.action);
  }
  retimer.run_to(end);
  std::vector<Event> events = retimer.finish();
  // `ready` on a line of its own takes the event that follows it at once.
  for (std::size_t i = 0; i + 1 < events.size(); ++i) {
    const Time& next = events[i + 1].time;
    if (std::holds_alternative<Wait>(events[i].action) && !next.is_wait() && next.cycles == 0) {
      events[i].action = std::move(events[i + 1].action);
      events.erase(events.begin() + static_cast<std::ptrdiff_t>(i) + 1);
    }
  }
  return events;
}

}  // namespace forthrex::host::trace
