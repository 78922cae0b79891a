#include "emu/learn/threading/walker.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/inspect/forth/word_details.hpp"
#include "emu/inspect/forth/word_symbols.hpp"
#include "emu/inspect/instruction.hpp"
#include "emu/inspect/listing.hpp"
#include "emu/learn/threading/narration.hpp"

namespace forthrex::learn {
namespace {

// S further than this from where the walk began is another task's.
constexpr int kDeepestWalk = 0x6000;
constexpr int kMostReturnCells = 256;
constexpr int kEntryCallSize = 3;

}  // namespace

WalkPhrase::WalkPhrase(std::string_view text) {
  text = text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
  const std::size_t start = text.find_last_of(" \t\r\n") + 1;
  setup = text.substr(0, start);
  word = text.substr(start);
}

class Walker::Tap : public host::Terminal {
 public:
  explicit Tap(host::Terminal& outer) : outer_(outer) {}

  void print(std::string_view text) override { printed += text; }
  void report(const host::ForthError& error) override {
    outer_.print(std::exchange(printed, {}));
    outer_.report(error);
  }
  void supply(host::ForthSession& session, Machine& machine) override {
    outer_.supply(session, machine);
  }
  void tick(host::ForthSession& session, Machine& machine) override {
    outer_.tick(session, machine);
  }

  std::string printed;

 private:
  host::Terminal& outer_;
};

Walker::Walker(Machine& machine, host::ForthSession& session, host::Terminal& terminal,
               const std::string& word, std::uint64_t max_cycles)
    : machine_(machine),
      session_(session),
      terminal_(terminal),
      max_cycles_(max_cycles),
      program_(machine) {
  const inspect::Word* found =
      program_.forth() != nullptr ? find_anywhere(*program_.forth(), word) : nullptr;
  if (found == nullptr) {
    throw inspect::BadInput(fmt::format("there is no word {} to step through", word));
  }
  if (!has_code(*found) || program_.symbols().containing(found->code) == nullptr) {
    throw inspect::BadInput(fmt::format("{} has no code of its own to step through", word));
  }
  code_ = found->code;
  program_.read_record(machine, session.sources());
  // This stands in if the dictionary is too damaged to give the real one.
  last_.diagram = std::make_shared<Diagram>(Diagram{word, model_of(*found), 0, {}});
  session_.queue_text("<step>", word);
}

const inspect::Symbol* Walker::symbol_at(std::uint16_t address) const {
  return program_.symbols().containing(inspect::locate(machine_, address));
}

bool Walker::is_shown(const inspect::Symbol* symbol) const {
  return symbol != nullptr && symbol->role != inspect::Role::Data &&
         (!symbol->system || symbol == program_.symbols().containing(code_));
}

std::optional<Move> Walker::move_starting_here() const {
  const std::uint16_t pc = machine_.registers().pc;
  const inspect::Symbol* symbol = symbol_at(pc);
  if (symbol == nullptr) {
    return std::nullopt;
  }
  const int offset = pc - symbol->start.address;
  if (symbol->role == inspect::Role::Glue || symbol->role == inspect::Role::Primitive) {
    if (next_at(machine_, {pc})) {
      return Move::Next;
    }
    if (next_at(machine_, inspect::Location{pc} + -2)) {
      return std::nullopt;
    }
  }
  if (move_ == Move::Enter || move_ == Move::Next) {
    const std::uint16_t w = machine_.registers().x;
    const inspect::Symbol* named = symbol_at(w);
    if (symbol->name.starts_with("enter-") && symbol->role == inspect::Role::Glue) {
      return std::nullopt;
    }
    // Whatever a list's code field leads to is its DOCOL.
    if (named != nullptr && named->role == inspect::Role::List &&
        w == named->start.address + kEntryCallSize) {
      return Move::Docol;
    }
  }
  if (symbol->role == inspect::Role::Primitive && move_ != Move::Primitive &&
      move_ != Move::Resume && move_ != Move::Docol) {
    return move_ == Move::Next ? Move::Primitive : Move::Resume;
  }
  if (symbol->role == inspect::Role::Glue && offset == 0 && symbol->name == "return-to-caller") {
    return Move::Leave;
  }
  if (symbol->role == inspect::Role::List && offset == 0) {
    return Move::Enter;
  }
  return is_shown(symbol) ? std::optional(Move::Instruction) : std::nullopt;
}

bool Walker::before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) {
  if (cycle == stopped_at_ || cycles_) {
    return false;
  }
  if (!entry_) {
    // The interpreter may call the word for its own ends, but it runs a name through X.
    if (registers.pc != code_.address || registers.x != registers.pc ||
        !is_mapped(machine_, code_)) {
      return false;
    }
    entry_ = {cycle, registers.s, machine_.peek16(registers.s)};
  } else if (registers.pc == entry_->caller && registers.s == entry_->stack + inspect::kCellSize) {
    cycles_ = cycle - entry_->cycle;
    return stepping_;
  }
  const std::optional<Move> move = stepping_ ? move_starting_here() : std::nullopt;
  if (move) {
    move_ = *move;
    stopped_at_ = cycle;
  }
  return move.has_value();
}

std::string Walker::run() {
  Tap tap(terminal_);
  const host::Ending ending =
      host::run_forth(machine_, session_, tap, {.max_cycles = max_cycles_, .observer = this});
  if (ending != host::Ending::kObserver) {
    ending_ = ending;
    terminal_.print(std::exchange(tap.printed, {}));
  }
  return std::move(tap.printed);
}

host::Ending Walker::finish() {
  stepping_ = false;
  if (!ending_) {
    ending_ = host::run_forth(machine_, session_, terminal_,
                              {.max_cycles = max_cycles_, .observer = cycles_ ? nullptr : this});
  }
  return *ending_;
}

std::shared_ptr<const Diagram> Walker::diagram_of(const inspect::Symbol* symbol) {
  if (!is_shown(symbol)) {
    return nullptr;
  }
  std::shared_ptr<const Diagram>& diagram = diagrams_[symbol];
  if (!diagram) {
    diagram = std::make_shared<Diagram>(draw_up(machine_, program_, *symbol));
  }
  return diagram;
}

void Walker::show(const inspect::Symbol* symbol, WalkStep& step) {
  if (auto diagram = diagram_of(symbol)) {
    step.diagram = std::move(diagram);
  }
}

void Walker::find_caller(WalkStep& step) {
  // A step that has called out still shows the word that made the call.
  bool own_call = !step.ip && !step.diagram->row_of(step.pc);
  for (auto cell = step.returns.rbegin(); cell != step.returns.rend() && !step.caller; ++cell) {
    auto diagram = cell->meaning.starts_with("in ") ? diagram_of(symbol_at(cell->value)) : nullptr;
    if (diagram && !(std::exchange(own_call, false) && diagram == step.diagram)) {
      step.caller = std::move(diagram);
      step.resumes_at = cell->value;
    }
  }
}

void Walker::begin(WalkStep& step) {
  const cpu6809::Registers& registers = machine_.registers();
  const inspect::Location pc = inspect::locate(machine_, registers.pc);
  step.move = move_;
  switch (move_) {
    case Move::Start: break;
    case Move::Enter:
      step.title = "ENTER";
      step.at = pc.address;
      show(symbol_at(pc.address), step);
      break;
    case Move::Docol:
      step.title = "DOCOL";
      step.at = registers.x;
      step.routine = last_.routine;
      show(symbol_at(registers.x), step);
      break;
    case Move::Next:
      step.title = "NEXT";
      step.at = registers.y;
      show(symbol_at(registers.y), step);
      step.routine = routine_at(machine_, program_, {machine_.peek16(registers.y)},
                                next_at(machine_, pc).value_or(Model::Direct));
      if (!step.diagram->row_of(registers.y)) {
        step.routine->name = "the way out";
      }
      break;
    case Move::Primitive:
      step.at = last_.at;
      step.routine = last_.routine;
      step.title = step.routine && step.routine->name != "exit" ? step.routine->name : "EXIT";
      break;
    case Move::Resume: step.title = "RESUME"; break;
    case Move::Leave:
      step.title = "LEAVE";
      step.routine = last_.routine;
      break;
    case Move::Instruction: {
      step.title = instruction_text(machine_, program_, pc);
      step.at = pc.address;
      show(symbol_at(pc.address), step);
      const inspect::ListingLine line = list_line(machine_, program_, pc);
      if (line.jumps && line.target &&
          (flow_at(machine_, pc) == inspect::Flow::kCall ||
           program_.symbols().containing(*line.target) != symbol_at(pc.address))) {
        step.routine = routine_at(machine_, program_, *line.target, Model::Native);
      }
    }
  }
}

void Walker::end(WalkStep& step) {
  const cpu6809::Registers& registers = machine_.registers();
  step.pc = registers.pc;
  step.finished = cycles_.has_value();
  step.total_cycles = entry_ ? machine_.cycles() - entry_->cycle : 0;
  step.cycles = step.total_cycles - last_.total_cycles;
  const bool threaded =
      step.move == Move::Next || (step.move != Move::Instruction && !step.finished &&
                                  (move_ == Move::Next || move_ == Move::Docol));
  if (threaded) {
    step.ip = registers.y;
    step.w = registers.x;
  }
  if (step.move == Move::Enter) {
    step.routine = routine_at(machine_, program_, {registers.x}, step.diagram->model);
  } else if (threaded && (step.move == Move::Primitive || step.move == Move::Resume)) {
    show(symbol_at(registers.y), step);
  } else if (step.move == Move::Start || (step.move == Move::Instruction && !step.routine)) {
    show(symbol_at(registers.pc), step);
  }
  read_stacks(step);
  find_caller(step);
  step.sentence = narrate(last_, step);
}

std::string Walker::meaning_of(std::uint16_t cell) const {
  const inspect::ForthView& forth = *program_.forth();
  if (cell == forth.value_of("indirect-return") || cell == forth.value_of("direct-return")) {
    return "way out";
  }
  const inspect::Symbol* symbol = symbol_at(cell);
  const bool is_place =
      symbol != nullptr && symbol->role != inspect::Role::Data &&
      (symbol->role == inspect::Role::List || inspect::call_before(machine_, {cell}));
  return is_place ? "in " + title_of(machine_, program_, *symbol) : "";
}

void Walker::read_stacks(WalkStep& step) const {
  const auto spots = program_.source_map().starting_at({machine_.registers().pc});
  step.data = data_stack(machine_, program_, spots.empty() ? nullptr : &spots.front());
  if (step.data) {
    std::ranges::reverse(*step.data);
  }
  const int top = machine_.registers().s;
  if (!entry_ || entry_->stack - top > kDeepestWalk) {
    return;
  }
  const int depth =
      std::min((entry_->stack - top + inspect::kCellSize) / inspect::kCellSize, kMostReturnCells);
  for (int index = depth - 1; index >= 0; --index) {
    const auto address = static_cast<std::uint16_t>(top + index * inspect::kCellSize);
    const std::uint16_t cell = machine_.peek16(address);
    step.returns.push_back({cell, address == entry_->stack ? "caller" : meaning_of(cell)});
  }
}

std::optional<WalkStep> Walker::next() {
  if (cycles_ || ending_) {
    return std::nullopt;
  }
  WalkStep step;
  step.diagram = last_.diagram;
  if (entry_) {
    begin(step);
    step.printed = run();
  } else {
    step.title = "START";
    terminal_.print(run());
  }
  if (ending_) {
    return std::nullopt;
  }
  end(step);
  last_ = step;
  return step;
}

}  // namespace forthrex::learn
