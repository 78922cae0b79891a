#include "emu/inspect/backtrace.hpp"

#include <algorithm>
#include <utility>

#include "emu/bios/bios.hpp"
#include "emu/inspect/forth/stacks.hpp"
#include "emu/inspect/instruction.hpp"

namespace forthrex::inspect {
namespace {

constexpr int kForthWindowsEnd = 0xC000;
constexpr int kConsoleRam = 0xC800;
constexpr int kConsoleRamEnd = 0xCC00;
constexpr int kBiosStackTop = 0xCBEA;
constexpr int kMostCells = 400;
constexpr int kMostCellsAtAStop = 0x4000;
constexpr int kUnknownStack = 128;
constexpr int kFarCallSize = 6;

class Walk {
 public:
  Walk(const Machine& machine, const Program& program, const Spot* here, const TailCalls* tails)
      : machine_(machine),
        program_(program),
        here_(here),
        tails_(tails),
        forth_(program.forth()),
        at_(machine.registers().s) {
    if (forth_ != nullptr) {
      // A task's two stacks lie in one block.
      task_floor_ =
          forth_->fetch(machine, "sp0").value_or(0) - forth_->value_of("data-top").value_or(0);
      task_top_ = task_floor_ + forth_->value_of("/stacks").value_or(0);
      far_return_ = forth_->value_of("far-return");
      window_ = locate(machine, forth_->value_of("window-start").value_or(0));
    }
  }

  std::vector<Frame> run() {
    const bool at_cell = here_ != nullptr && here_->threaded;
    push(at_cell ? here_->start : locate(machine_, machine_.registers().pc));
    const Symbol* running = program_.symbols().containing(frames_.back().location);
    if (const auto list = cell_before(machine_.registers().y);
        list && !at_cell && running != nullptr &&
        (running->role == Role::Primitive || running->role == Role::Glue)) {
      push(*list);
    }
    const int most = tails_ != nullptr ? kMostCellsAtAStop : kMostCells;
    for (int steps = 0; steps < most && at_ + 2 <= top(); ++steps) {
      if (take_recorded_return() || take_return()) {
        continue;
      }
      // Machine code pushes single bytes too.
      if (frames_.back().system || forth_ == nullptr) {
        ++at_;
        if (at_ + 2 <= top() && take_return()) {
          continue;
        }
        --at_;
      }
      frames_.back().cells.push_back({static_cast<std::uint16_t>(at_), cell(0)});
      at_ += 2;
    }
    // Glue only passes a call on.
    frames_.erase(std::remove_if(frames_.begin() + 1, frames_.end(),
                                 [this](const Frame& frame) {
                                   const Symbol* symbol =
                                       program_.symbols().containing(frame.location);
                                   return symbol != nullptr && symbol->role == Role::Glue;
                                 }),
                  frames_.end());
    return with_sources();
  }

 private:
  [[nodiscard]] const Spot* spot_of(const Frame& frame) const {
    return &frame == frames_.data() && here_ != nullptr
               ? here_
               : program_.source_map().covering(frame.location);
  }

  // Passes over loop counts and locals, which might look like return addresses.
  bool take_recorded_return() {
    const std::size_t frame = frames_.size() - 1;
    const Spot* spot = frames_[frame].cells.empty() && (frame > 0 || here_ != nullptr)
                           ? spot_of(frames_[frame])
                           : nullptr;
    const int depth = spot != nullptr && spot->cells ? spot->cells->return_depth.value_or(0) : 0;
    const int start = std::exchange(at_, at_ + depth);
    if (depth == 0 || at_ + 2 > top() || !take_return()) {
      at_ = start;
      return false;
    }
    for (int offset = 0; offset + 2 <= depth; offset += 2) {
      const auto address = static_cast<std::uint16_t>(start + offset);
      frames_[frame].cells.push_back({address, machine_.peek16(address)});
    }
    return true;
  }

  [[nodiscard]] std::vector<Local> locals_at(const Frame& frame, const Spot* spot) const {
    if (spot == nullptr || !spot->cells) {
      return forth_ != nullptr && &frame == first_of_user(frames_) ? locals_of(frame, *forth_)
                                                                   : std::vector<Local>{};
    }
    std::vector<Local> locals;
    for (const NamedCell& local : spot->cells->locals) {
      const auto value = &frame == frames_.data() && here_ != nullptr
                             ? value_of(local.cell, machine_)
                             : value_in_caller(local.cell, machine_,
                                               frame.base - spot->cells->return_depth.value_or(0));
      if (value) {
        locals.push_back({local.name, *value});
      }
    }
    return locals;
  }

  // Each inlined word gets a frame of its own.
  [[nodiscard]] std::vector<Frame> with_sources() const {
    std::vector<Frame> all;
    for (const Frame& frame : frames_) {
      const Spot* spot = spot_of(frame);
      const std::size_t first = all.size();
      for (std::size_t depth = spot != nullptr ? spot->sites.size() - 1 : 0; depth > 0; --depth) {
        Frame& inner = all.emplace_back();
        inner.location = frame.location;
        inner.name = inner.routine = spot->sites[depth].word;
        inner.base = frame.base;
        inner.site = spot->sites[depth];
        inner.inlined = true;
      }
      all.push_back(frame);
      if (spot != nullptr) {
        all.back().site = spot->sites.front();
        all.back().system = false;
        if (!spot->sites.front().word.empty()) {
          all.back().routine = spot->sites.front().word;
        }
      }
      all[first].locals = locals_at(frame, spot);
    }
    return all;
  }

  void push_tail_calls(std::uint16_t base) {
    if (tails_ != nullptr && tails_->contains(base)) {
      const std::vector<Location>& jumps = tails_->at(base);
      for (auto jump = jumps.rbegin(); jump != jumps.rend(); ++jump) {
        push(*jump);
        frames_.back().base = base;
      }
    }
  }

  [[nodiscard]] int top() const {
    const int start = machine_.registers().s;
    if (start >= task_floor_ && start < task_top_ && task_top_ <= kForthWindowsEnd) {
      return task_top_;
    }
    if (at_ >= kConsoleRam && at_ < kConsoleRamEnd) {
      return start > kBiosStackTop ? kConsoleRamEnd : kBiosStackTop;
    }
    return forth_ != nullptr ? kConsoleRam : std::min(start + kUnknownStack, 0x10000);
  }

  [[nodiscard]] std::uint16_t cell(int offset) const {
    return machine_.peek16(static_cast<std::uint16_t>(at_ + offset));
  }

  // In the Forth's window, an address means the page that its caller had there.
  [[nodiscard]] Location place(std::uint16_t address) const {
    const bool paged =
        forth_ != nullptr && address / kForthPageSize == window_.address / kForthPageSize;
    return paged ? Location{address, window_.page} : locate(machine_, address);
  }

  // If the address could be IP in a threaded list, the cell that was fetched last.
  [[nodiscard]] std::optional<Location> cell_before(std::uint16_t address) const {
    const Location last = Location{address} + -kCellSize;
    const Symbol* symbol = program_.symbols().containing(last);
    return symbol != nullptr && symbol->role == Role::List &&
                   last.address > symbol->start.address + 2
               ? std::optional(last)
               : std::nullopt;
  }

  bool take_return() {
    const auto base = static_cast<std::uint16_t>(at_);
    std::optional<Location> call;
    if (call = cell_before(cell(0)); call) {
      at_ += 2;
    } else if (cell(0) == far_return_) {
      window_.page = static_cast<std::int16_t>(cell(4) >> 8);
      call = place(cell(2)) + -kFarCallSize;
      at_ += 6;
    } else if (call = call_before(machine_, place(cell(0))); !call || !is_code(*call)) {
      return false;
    } else if (is_in(*call, "far-return") || is_in(*call, "with-page")) {
      window_.page = static_cast<std::int16_t>(cell(2) >> 8);
      at_ += 4;
    } else {
      // A new stack starts with the old one's pointer.
      at_ = is_in(*call, "call-on-stack") ? cell(2) : at_ + 2;
    }
    Frame& callee = frames_.back();
    callee.base = base;
    // Code without a name of its own is known by where it was called.
    const auto entry = instruction_at(machine_, *call).target;
    if (entry && program_.symbols().containing(callee.location) == nullptr) {
      callee.routine = program_.symbols().describe(place(*entry));
      callee.name = callee.routine + " at " + callee.name;
    }
    push_tail_calls(base);
    push(*call);
    return true;
  }

  [[nodiscard]] bool is_in(Location location, std::string_view routine) const {
    const Symbol* symbol = program_.symbols().containing(location);
    return forth_ != nullptr && symbol != nullptr && symbol->system && symbol->name == routine;
  }

  [[nodiscard]] bool is_code(Location location) const {
    if (location.address >= bios::kBase) {
      return true;
    }
    return forth_ != nullptr ? program_.symbols().containing(location) != nullptr
                             : location.address < kConsoleRamEnd;
  }

  void push(Location location) {
    const Symbol* symbol = program_.symbols().containing(location);
    frames_.push_back(
        {.location = location,
         .routine = symbol != nullptr ? symbol->name : hex(location.address),
         .name = program_.symbols().describe(location),
         .system = symbol != nullptr ? symbol->system : location.address >= bios::kBase,
         .base = 0,
         .cells = {},
         .site = {},
         .inlined = false,
         .locals = {}});
  }

  const Machine& machine_;
  const Program& program_;
  const Spot* here_;
  const TailCalls* tails_;
  const ForthView* forth_;
  int at_;
  int task_floor_ = 0;
  int task_top_ = 0;
  Location window_;
  std::optional<std::uint16_t> far_return_;
  std::vector<Frame> frames_;
};

}  // namespace

std::vector<Frame> backtrace(const Machine& machine, const Program& program, const Spot* here,
                             const TailCalls* tails) {
  return Walk(machine, program, here, tails).run();
}

const Frame* first_with_source(std::span<const Frame> frames) {
  const auto found =
      std::ranges::find_if(frames, [](const Frame& each) { return each.site.has_value(); });
  return found != frames.end() ? &*found : nullptr;
}

const Frame* first_of_user(std::span<const Frame> frames) {
  const auto found = std::ranges::find(frames, false, &Frame::system);
  return found != frames.end() ? &*found : frames.empty() ? nullptr : &frames.front();
}

}  // namespace forthrex::inspect
