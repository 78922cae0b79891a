#include "emu/export/marks.hpp"

#include <array>
#include <cstdlib>
#include <utility>

namespace forthrex::exporting {
namespace {

using cpu6809::AddressingMode;
using cpu6809::IndexForm;

// As in a TFR postbyte.
constexpr int kD = 0;
constexpr int kU = 3;
constexpr int kS = 4;
constexpr int kOther = 7;

int register_named(char name) {
  const std::size_t number = std::string_view("dxyus").find(name);
  return number == std::string_view::npos ? kOther : static_cast<int>(number);
}

class Step {
 public:
  Step(const Compilation& game, const Instruction& instruction, Operand operand, Marks& marks)
      : game_(game), instruction_(instruction), operand_(operand), marks_(marks) {}

  Effect run() {
    const std::string_view name = instruction_.mnemonic;
    if (name.starts_with("psh") || name.starts_with("pul")) {
      transfer_list(register_named(name.back()), name[1] == 's');
    } else if (name == "tfr" || name == "exg") {
      const int from = postbyte() >> 4;
      const int to = postbyte() & 15;
      const bool old = marked(to);
      load(to, marked(from));
      if (name == "exg") load(from, old);
    } else if (!instruction_.is_branch()) {
      locate();
      operate(name);
      if (stack_ != nullptr) stack_->move(after_);
    }
    return effect_;
  }

 private:
  [[nodiscard]] int postbyte() const { return game_.memory[instruction_.operand]; }
  [[nodiscard]] bool marked(int number) const { return (marks_.registers >> number & 1) != 0; }

  void load(int number, bool mark) {
    if (number == 8 || number == 9) load(kD, false);  // A or B
    if (number > kU) return;
    if (number == kU) {
      marks_.u_is_stack = false;
      marks_.data = {};
    }
    marks_.registers =
        static_cast<std::uint8_t>((marks_.registers & ~(1 << number)) | (mark ? 1 << number : 0));
  }

  StackMarks* stack_of(int number) {
    if (number == kS) return &marks_.returns;
    return number == kU && marks_.u_is_stack ? &marks_.data : nullptr;
  }

  void transfer_list(int pointer, bool push) {
    StackMarks none;
    StackMarks* stack = stack_of(pointer);
    if (stack == nullptr) {
      effect_.writes = push && marked(pointer);
      stack = &none;
    }
    // By their bits: CC, A, B, DP, X, Y, the other stack pointer, and PC, which the caller follows.
    const bool both = (postbyte() & 6) == 6;
    const std::array<int, 7> numbers{kOther, both ? kD : 8, 9, kOther, 1, 2, kU + kS - pointer};
    for (int turn = 0; turn < 7; ++turn) {
      const int bit = push ? 6 - turn : turn;
      if ((postbyte() >> bit & 1) == 0 || (both && bit == 2)) continue;
      const int number = numbers[bit];
      const int size = number <= kS ? 2 : 1;
      if (push) {
        stack->move(-size);
        stack->set(0, marked(number));
        if (number == kU && marks_.u_is_stack) marks_.saved_data = marks_.data;
      } else {
        load(number, stack->at(0));
        if (number == kU && !marked(kU)) restore_data_stack();
        stack->set(0, false);
        stack->move(size);
      }
    }
  }

  void restore_data_stack() {
    marks_.u_is_stack = true;
    marks_.data = marks_.saved_data;
    marks_.saved_data = {};
  }

  // Works out the effective address.
  void locate() {
    points_ = operand_ == Operand::kAddress;
    holds_ = operand_ == Operand::kHolder;
    if (instruction_.mode == AddressingMode::kImmediate16) std::swap(points_, holds_);
    if (instruction_.mode != AddressingMode::kIndexed) return;

    const int byte = postbyte();
    const auto form = byte < 0x80 ? IndexForm::kNoOffset : static_cast<IndexForm>(byte & 15);
    base_ = form < IndexForm::kRelative8 ? (byte >> 5 & 3) + 1 : kOther;
    stack_ = stack_of(base_);
    points_ |= marked(base_) || (form == IndexForm::kOffsetD && marked(kD));
    if (stack_ != nullptr) {
      offset_ = byte < 0x80 ? (byte & 15) - (byte & 16) : stack_offset(form);
      holds_ = stack_->at(offset_);
    }
    if (byte >= 0x80 && (byte & cpu6809::kIndirectBit) != 0) {
      points_ = std::exchange(holds_, false);
      indirect_ = true;
    }
  }

  int stack_offset(IndexForm form) {
    switch (form) {
      case IndexForm::kIncrement1: after_ = 1; return 0;
      case IndexForm::kIncrement2: after_ = 2; return 0;
      case IndexForm::kDecrement1: return after_ = -1;
      case IndexForm::kDecrement2: return after_ = -2;
      case IndexForm::kOffset8: return static_cast<std::int8_t>(game_.memory[instruction_.end - 1]);
      case IndexForm::kOffset16: return static_cast<std::int16_t>(game_.cell(instruction_.end - 2));
      default: return 0;
    }
  }

  void store(bool mark) {
    effect_.writes = points_;
    if (stack_ != nullptr && !indirect_) {
      stack_->set(offset_, mark);
    } else if (mark && instruction_.mode == AddressingMode::kExtended) {
      effect_.keeps = instruction_.target;
    } else {
      effect_.loses = mark;
    }
  }

  void operate(std::string_view name) {
    const int number = register_named(name.back());
    if (name.starts_with("lea")) {
      if (number == base_ && stack_ != nullptr) {
        stack_->move(offset_ - after_);
      } else {
        load(number, points_);
      }
    } else if (name.starts_with("st")) {
      store(marked(number));
    } else if (name.starts_with("ld") && number != kOther) {
      load(number, holds_);
    } else if (name == "addd") {
      load(kD, marked(kD) || holds_);
    } else if (name == "subd") {
      load(kD, marked(kD) && !holds_);
    } else if (name.size() == 3 && changes_memory(name)) {
      effect_.writes = points_;
    } else if (name == "mul" || name == "sex" || name.starts_with("ld") ||
               name.starts_with("clr")) {
      load(kD, false);
    }
  }

  static bool changes_memory(std::string_view name) {
    return std::string_view("clr inc dec neg com asl asr lsl lsr rol ror").find(name) !=
           std::string_view::npos;
  }

  const Compilation& game_;
  const Instruction& instruction_;
  Operand operand_;
  Marks& marks_;
  Effect effect_;
  bool points_ = false;  // The effective address is marked.
  bool holds_ = false;   // What it holds is.
  bool indirect_ = false;
  int base_ = kOther;
  StackMarks* stack_ = nullptr;  // If the operand is on one.
  int offset_ = 0;
  int after_ = 0;  // How far that stack's pointer moves.
};

}  // namespace

std::uint64_t StackMarks::bit(int offset) {
  const int position = offset + kBelow;
  return position >= 0 && position < 64 ? std::uint64_t{1} << position : 0;
}

void StackMarks::set(int offset, bool marked) {
  bits_ = marked ? bits_ | bit(offset) : bits_ & ~bit(offset);
}

void StackMarks::move(int bytes) {
  if (std::abs(bytes) >= 64) {
    bits_ = 0;
  } else {
    bits_ = bytes >= 0 ? bits_ >> bytes : bits_ << -bytes;
  }
}

void StackMarks::forget_below() { bits_ = bits_ >> kBelow << kBelow; }

bool Marks::any() const {
  return registers != 0 || data.any() || returns.any() || saved_data.any();
}

Effect apply(const Compilation& compilation, const Instruction& instruction, Operand operand,
             Marks& marks) {
  return Step(compilation, instruction, operand, marks).run();
}

}  // namespace forthrex::exporting
