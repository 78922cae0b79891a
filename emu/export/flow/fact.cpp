#include "emu/export/flow/fact.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <initializer_list>

namespace forthrex::exporting::flow {
namespace {

using cpu6809::AddressingMode;
using cpu6809::IndexForm;
using Kind = Event::Kind;

constexpr int kU = Indexing::kU;
constexpr int kS = Indexing::kS;
constexpr int kFarthestCopy = 64;

// One or two places. A register that facts are never in has none.
struct Register {
  int first = -1;
  int size = 0;

  [[nodiscard]] Place place(int byte) const { return static_cast<Place>(first + byte); }
  // Which of its bytes the fact is in, or -1.
  [[nodiscard]] int find(const Fact& fact) const {
    const int byte = static_cast<int>(fact.place) - first;
    return first >= 0 && byte >= 0 && byte < size ? byte : -1;
  }
};

Register numbered(int number) {
  constexpr int kNumberOfA = 8;
  if (number <= kU) return {2 * number, 2};
  if (number < kNumberOfA) return {-1, 2};
  return {number <= kNumberOfA + 1 ? number - kNumberOfA : -1, 1};
}

int number_of(char letter) { return static_cast<int>(std::string_view("dxyus...ab").find(letter)); }

bool among(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

Fact negated(Fact fact) {
  fact.sign = fact.sign == Sign::kNegative ? Sign::kDifference : Sign::kNegative;
  return fact;
}

Fact as_difference(Fact fact) {
  if (fact.sign == Sign::kPlain) fact.sign = Sign::kDifference;
  return fact;
}

class Step {
 public:
  Step(const Instruction& instruction, int last_byte, Constant constant, const Fact& fact)
      : instruction_(instruction),
        index_(instruction, last_byte),
        constant_(constant),
        fact_(fact) {}

  Outcome run() {
    const std::string_view name = instruction_.mnemonic;
    stays_ = fact_.place < Place::kAddress && fact_.place != Place::kCarry;
    if (instruction_.mode == AddressingMode::kRegisterPair) {
      transfer(name == "exg");
    } else if (name.starts_with("psh") || name.starts_with("pul")) {
      push_or_pull(name.starts_with("psh"), number_of(name.back()));
    } else if (instruction_.mode == AddressingMode::kInherent) {
      inherent(name);
    } else if (!instruction_.transfers() && !name.ends_with("cc")) {
      find_operand();
      operate(name);
    }
    if (stays_) out_.facts.push_back(fact_);
    for (Fact& fact : out_.facts) {
      if (moved_ != 0 && on_stack(fact, moved_stack_)) {
        fact.offset = static_cast<std::int16_t>(fact.offset - moved_);
      }
    }
    std::erase_if(out_.facts,
                  [](const Fact& fact) { return fact.on_return_stack() && fact.offset < 0; });
    return std::move(out_);
  }

 private:
  static bool on_stack(const Fact& fact, int stack) {
    return stack == kU ? fact.place == Place::kDataStack : stack == kS && fact.on_return_stack();
  }
  static Place place_of(int stack) { return stack == kU ? Place::kDataStack : Place::kReturnStack; }

  void note(Kind kind, int offset = 0) {
    out_.events.push_back({kind, instruction_.start, fact_.sign, offset});
  }
  void give(const Register& target, int byte, const Fact& fact) {
    if (target.first >= 0 && byte < target.size) out_.facts.push_back(fact.at(target.place(byte)));
  }
  [[nodiscard]] bool parked_in(int number) const {
    return (number == 1 && fact_.place == Place::kParkedInX) ||
           (number == 2 && fact_.place == Place::kParkedInY);
  }
  void unpark(int moved) {
    out_.facts.push_back(fact_.at(Place::kDataStack, fact_.parked - moved));
    stays_ = false;
  }
  // Gives whether copying one register to another has only saved U, or restored it.
  bool copy_stack_pointer(int source, int target, int offset) {
    if (target == kU && parked_in(source)) {
      unpark(offset);
      return true;
    }
    if (source != kU || (target != 1 && target != 2) || fact_.place != Place::kDataStack)
      return false;
    out_.facts.push_back({target == 1 ? Place::kParkedInX : Place::kParkedInY, fact_.sign, 0,
                          static_cast<std::int16_t>(fact_.offset - offset)});
    fact_.has_parked_twin = true;
    return true;
  }
  void overwrite(int number) {
    if (numbered(number).find(fact_) >= 0 || parked_in(number)) stays_ = false;
    if (number != kU || fact_.place != Place::kDataStack) return;
    stays_ = false;
    if (!fact_.has_parked_twin && fact_.offset >= 0) note(Kind::kLost);
  }
  // A stack's pointer is copied, so its cells can be reached unseen.
  void expose(int number) {
    if ((on_stack(fact_, number) && fact_.offset >= 0) || parked_in(number)) note(Kind::kLost);
  }

  void transfer(bool both_ways) {
    const int from = instruction_.postbyte >> 4;
    const int to = instruction_.postbyte & 15;
    if (!both_ways && copy_stack_pointer(from, to, 0)) return;
    for (const auto& [source, target] : {std::pair{from, to}, {to, from}}) {
      if (const int byte = numbered(source).find(fact_); byte >= 0) {
        give(numbered(target), byte, fact_);
      }
      expose(source);
      overwrite(target);
      if (!both_ways) break;
    }
  }

  void push_or_pull(bool pushes, int stack) {
    constexpr std::array<int, 8> kNumbers{10, 8, 9, 11, 1, 2, kU, 5};  // By their bit.
    const int size = list_size(instruction_.postbyte);
    moved_stack_ = stack;
    moved_ = pushes ? -size : size;
    int at = pushes ? -size : 0;
    if (pushes && on_stack(fact_, stack) && fact_.offset >= at && fact_.offset < 0) stays_ = false;
    for (int bit = 0; bit < 8; ++bit) {
      if ((instruction_.postbyte >> bit & 1) == 0) continue;
      const int number = kNumbers.at(bit) == stack ? kS : kNumbers.at(bit);
      pushes ? push(number, stack, at) : pull(number, stack, at);
      at += numbered(number).size;
    }
  }

  void push(int number, int stack, int at) {
    if (const int byte = numbered(number).find(fact_); byte >= 0) {
      out_.facts.push_back(fact_.at(place_of(stack), at + byte));
      if (stack == kU) note(Kind::kKept);
    }
    if (number != kU) expose(number);
    if (number != kU || fact_.place != Place::kDataStack) return;
    out_.facts.push_back({Place::kParked, fact_.sign, static_cast<std::int16_t>(at), fact_.offset});
    fact_.has_parked_twin = true;
  }

  void pull(int number, int stack, int at) {
    const Register target = numbered(number);
    const int byte = fact_.offset - at;
    if (target.find(fact_) >= 0 || parked_in(number) ||
        (number == kU && fact_.place == Place::kDataStack)) {
      stays_ = false;
    }
    if (stack == kU && fact_.place == Place::kUHigh) note(Kind::kRead);
    if (fact_.place == Place::kOperand) give(target, 0, fact_);
    if (!on_stack(fact_, stack) || byte < 0 || byte >= target.size) return;
    if (fact_.place != Place::kParked) return give(target, byte, fact_);
    if (number != kU) return note(Kind::kLost);
    unpark(0);
  }

  void inherent(std::string_view name) {
    const bool in_d = numbered(0).find(fact_) >= 0;
    if (name == "mul" && in_d) {
      give(numbered(0), fact_.place == Place::kA ? 1 : 0, fact_);
    } else if (name == "abx" && fact_.place == Place::kB) {
      give(numbered(1), 1, fact_);
    } else if (name == "sex") {
      if (fact_.place == Place::kB) note(Kind::kSignTested);
      if (fact_.place == Place::kA) stays_ = false;
    } else if (name.size() == 4 && (name[3] == 'a' || name[3] == 'b')) {
      const Place place = name[3] == 'a' ? Place::kA : Place::kB;
      change(name.substr(0, 3), fact_.place == place, fact_.at(place));
    }
  }

  // An operation on one byte, which `result` stands for.
  void change(std::string_view name, bool has_fact, const Fact& result) {
    if (fact_.place == Place::kCarry && among(name, {"rol", "ror"})) out_.facts.push_back(result);
    if (!has_fact) return;
    if (among(name, {"asl", "lsl", "rol", "lsr", "asr", "ror"})) {
      out_.facts.push_back(fact_.at(Place::kCarry));
    }
    if (among(name, {"clr", "neg", "com"})) stays_ = false;
    if (among(name, {"neg", "com"})) out_.facts.push_back(negated(result));
  }

  // Sets what the operand has to do with the fact.
  void find_operand() {
    if (fact_.place == Place::kOperand) operand_byte_ = 0;
    if (fact_.place == Place::kOperandLow) operand_byte_ = 1;
    addresses_ = fact_.place == Place::kAddress;
    if (instruction_.indexed()) find_indexed();
    if (fact_.sign == Sign::kNegative && !instruction_.mnemonic.starts_with("lea")) {
      addresses_ = false;
    }
    if (!index_.indirect) return;
    if (addresses_) note(Kind::kRead, 1);
    const bool fetched = fact_.place >= Place::kOperand;  // By way of the pointer.
    addresses_ = (operand_byte_ == 0 && !fetched) || fact_.place == Place::kPointer;
    if (!fetched) operand_byte_ = -1;
    on_stack_ = false;
  }

  void find_indexed() {
    // What is added to a known address is an index, unless it may be the distance to another.
    const bool index_only = constant_ == Constant::kAddress && fact_.sign == Sign::kPlain;
    if (index_.base != 0 && numbered(index_.base).find(fact_) == 0 && !index_only)
      addresses_ = true;
    if (index_.adds_a && fact_.place == Place::kA) addresses_ = true;
    if (parked_in(index_.base)) find_through_copy();
    if (index_.base != kU && index_.base != kS) return;
    moved_stack_ = index_.base;
    moved_ = index_.move;
    on_stack_ = true;
    if (!on_stack(fact_, index_.base) || instruction_.mnemonic.starts_with("lea")) return;
    const int byte = index_.by_accumulator ? 0 : fact_.offset - index_.offset;
    const std::string_view name = instruction_.mnemonic;
    const int number = number_of(name.back());
    const bool wide = index_.indirect || (number >= 0 && number <= kS);
    if (byte != 0 && (byte != 1 || !wide)) return;
    if (fact_.place != Place::kParked) operand_byte_ = byte;
    if (fact_.place != Place::kParked || name.starts_with("cmp")) return;
    if (name == "ldx" || name == "ldy") {
      out_.facts.push_back(
          {name == "ldx" ? Place::kParkedInX : Place::kParkedInY, fact_.sign, 0, fact_.parked});
    } else {
      name == "ldu" ? unpark(0) : note(Kind::kLost);
    }
  }

  // The operand is a cell of the data stack, by way of a copy of U.
  void find_through_copy() {
    const std::string_view name = instruction_.mnemonic;
    if (name == "leau") return;
    const bool copies = name.starts_with("lea");
    if (index_.by_accumulator || (copies && number_of(name.back()) != index_.base)) {
      return note(Kind::kLost);
    }
    const int byte = fact_.parked - index_.offset;
    if (!copies && (byte == 0 || byte == 1)) operand_byte_ = byte;

    fact_.parked = static_cast<std::int16_t>(copies ? byte : fact_.parked - index_.move);
    if (fact_.parked < -kFarthestCopy || fact_.parked > kFarthestCopy) {
      stays_ = false;
      note(Kind::kLost);
    }
  }

  void operate(std::string_view name) {
    if (name.starts_with("lea")) return load_address(number_of(name.back()));
    const bool unary = among(
        name, {"neg", "com", "lsr", "ror", "asr", "asl", "lsl", "rol", "dec", "inc", "tst", "clr"});
    const std::string_view verb = unary ? name : name.substr(0, name.size() - 1);
    const bool writes = verb == "st" || (unary && verb != "tst");
    if (addresses_) note(writes ? Kind::kWrite : Kind::kRead);
    if (unary) {
      const bool in_slot = on_stack_ && !index_.by_accumulator;
      if (in_slot) change(verb, operand_byte_ == 0, fact_.at(place_of(index_.base), index_.offset));
      return;
    }
    const int number = number_of(name.back());
    if (number < 0) return;
    if (verb == "st") return store(number);
    if (verb == "ld") overwrite(number);
    if (verb == "cmp" || verb == "bit") return;
    const bool subtracts = verb == "sub" || verb == "sbc";
    if (operand_byte_ >= 0)
      give(numbered(number), operand_byte_, subtracts ? negated(fact_) : fact_);
    if (verb != "ld" && numbered(number).find(fact_) >= 0) combine(verb, subtracts);
  }

  void combine(std::string_view verb, bool subtracts) {
    const bool number =
        constant_ == Constant::kNumber &&
        (instruction_.immediate() || instruction_.mode == AddressingMode::kImmediate8);
    if (verb == "add" && constant_ == Constant::kAddress && instruction_.immediate()) {
      stays_ = fact_.sign != Sign::kPlain;
    } else if (verb == "eor" || (subtracts && !number) || constant_ == Constant::kNegatedAddress) {
      fact_ = as_difference(fact_);
    } else if (verb == "and" && number) {
      stays_ = instruction_.postbyte != 0;
      if (instruction_.postbyte == 0x7F && fact_.place == Place::kA) note(Kind::kSignTested);
    }
  }

  void store(int number) {
    const Register source = numbered(number);
    const int byte = source.find(fact_);
    expose(number);
    const bool in_slot = on_stack_ && !index_.by_accumulator;
    if (in_slot && operand_byte_ >= 0 && operand_byte_ < source.size) stays_ = false;
    if (byte < 0) return;
    if (in_slot) out_.facts.push_back(fact_.at(place_of(index_.base), index_.offset + byte));
    // U may be pointing at data.
    if (!in_slot || index_.base == kU)
      note(on_stack_ && !in_slot ? Kind::kLost : Kind::kKept, byte);
  }

  void load_address(int number) {
    if (number == index_.base && on_stack_ && !index_.by_accumulator) {
      moved_ += index_.offset;
      return;
    }
    const bool constant = !index_.by_accumulator && !index_.indirect;
    if (constant && number == index_.base && parked_in(number)) return;
    if (constant && copy_stack_pointer(index_.base, number, index_.offset)) return;
    expose(index_.base);
    overwrite(number);
    if (addresses_) {
      const bool less = constant_ == Constant::kNegatedAddress && fact_.place != Place::kAddress;
      give(numbered(number), 0, less ? as_difference(fact_) : fact_);
    }
    const bool low = index_.base != 0 && numbered(index_.base).find(fact_) == 1;
    if (low || (index_.by_accumulator && fact_.place == Place::kB))
      give(numbered(number), 1, fact_);
  }

  const Instruction& instruction_;
  Indexing index_;
  Constant constant_;
  Fact fact_;
  Outcome out_;
  bool stays_ = true;
  bool addresses_ = false;  // The fact is in the operand's address.
  int operand_byte_ = -1;   // It is in this byte of the operand.
  bool on_stack_ = false;   // The operand is.
  int moved_stack_ = 0;
  int moved_ = 0;
};

}  // namespace

Indexing::Indexing(const Instruction& instruction, int last_byte) {
  if (!instruction.indexed()) return;
  const int postbyte = instruction.postbyte;
  base = (postbyte >> 5 & 3) + 1;
  if (postbyte < 0x80) {
    offset = (postbyte & 15) - (postbyte & 16);
    return;
  }
  indirect = (postbyte & cpu6809::kIndirectBit) != 0;
  switch (static_cast<IndexForm>(postbyte & 15)) {
    case IndexForm::kIncrement1: move = 1; break;
    case IndexForm::kIncrement2: move = 2; break;
    case IndexForm::kDecrement1: offset = move = -1; break;
    case IndexForm::kDecrement2: offset = move = -2; break;
    case IndexForm::kNoOffset: break;
    case IndexForm::kOffsetD: adds_a = true; [[fallthrough]];
    case IndexForm::kOffsetB:
    case IndexForm::kOffsetA: by_accumulator = true; break;
    case IndexForm::kOffset8: offset = last_byte - (last_byte & 0x80) * 2; break;
    case IndexForm::kOffset16:
      offset = static_cast<std::int16_t>(instruction.wide.value_or(0));
      break;
    default: base = 0;
  }
}

int list_size(int postbyte) {
  const auto bits = static_cast<unsigned>(postbyte);
  return std::popcount(bits) + std::popcount(bits >> 4);
}

Outcome step(const Instruction& instruction, int last_byte, Constant constant, const Fact& fact) {
  return Step(instruction, last_byte, constant, fact).run();
}

}  // namespace forthrex::exporting::flow
