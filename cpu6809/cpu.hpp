// The MC6809 as straight-line code, in which every bus cycle is one call on a bus:
//
//   Byte fetch(Word address)              reads an opcode or its operand
//   Byte read(Word address)               reads data
//   void write(Word address, Byte value)
//   void dummy(Word address)              reads, and ignores the value
//   void idle()                           a dummy read of $FFFF
//
// One more call takes no time:
//
//   void attention()    the interrupt masks or the mode may have changed
//
// A bus may also offer to pass over a wait. It is asked each time that BEQ goes back to a two-byte
// instruction just before it, and returns true if that is a BITA or BITB and it has let the time
// pass for some whole turns of the loop that would each have found zero:
//
//   bool skip_polling(Word pc, Byte dp, Byte a, Byte b)
//
// The core never looks at the interrupt lines unasked. Its owner calls respond() between
// instructions whenever a line may be low or the mode is not Running, and execute() otherwise.
#pragma once

#include <array>

#include "cpu6809/alu.hpp"
#include "cpu6809/registers.hpp"

namespace forthrex::cpu6809 {

// A view that works on a State for a while. It keeps PC, A, B and the flags to itself until
// store(), so that a Cpu on the stack lives in the host's registers.
template <class Bus>
class Cpu {
 public:
  FORTHREX_INLINE Cpu(State& state, Bus& bus)
      : state_(state),
        registers_(state.registers),
        bus_(bus),
        pc_(registers_.pc),
        a_(registers_.a),
        b_(registers_.b) {
    alu_.set_flags(registers_.cc);
  }

  FORTHREX_INLINE void store() {
    registers_.pc = pc_;
    registers_.a = a_;
    registers_.b = b_;
    registers_.cc = cc();
  }

  void reset() {
    state_.mode = Mode::Running;
    state_.nmi_armed = false;
    registers_.dp = 0;
    jump_through(kResetVector, kIrqMask | kFirqMask);
  }

  // Enters an interrupt, or spends a cycle waiting or locked up. Returns false, having used no
  // cycle, if an instruction is next. Clears lines.nmi when it takes or discards that edge.
  bool respond(Lines& lines) {
    if (!state_.nmi_armed) lines.nmi = false;
    const bool wanted = lines.interrupts(registers_.cc);
    switch (state_.mode) {
      case Mode::Running:
        if (!wanted) return false;
        bus_.dummy(pc_);
        bus_.dummy(pc_);
        stack_state(lines.nmi || !lines.firq_wins(registers_.cc));
        take(lines);
        break;
      case Mode::Cwai:
        if (wanted) {
          take(lines);
        } else {
          bus_.idle();
        }
        break;
      case Mode::Sync:
        bus_.idle();
        if (lines.any()) {
          bus_.idle();
          state_.mode = Mode::Running;
        }
        break;
      case Mode::LockedUp: bus_.dummy(state_.lockup_address++); break;
    }
    return true;
  }

// clang-format off
// One case label for each opcode of a row.
#define FORTHREX_ROW(CASE, row)                                                              \
  CASE(row##0) CASE(row##1) CASE(row##2) CASE(row##3) CASE(row##4) CASE(row##5) CASE(row##6) \
  CASE(row##7) CASE(row##8) CASE(row##9) CASE(row##A) CASE(row##B) CASE(row##C) CASE(row##D) \
  CASE(row##E) CASE(row##F)
#define FORTHREX_PLAIN(code) case code: return perform<code>(0);
#define FORTHREX_INDEXED(code) case code: return perform<code>(address);
#define FORTHREX_LATER(code) case code:
  // clang-format on

  // Runs one instruction.
  FORTHREX_INLINE void execute() {
    Byte opcode = fetch();
    // The indexed instructions leave the first switch to share one copy of the address decoder.
    // clang-format off
    for (;;) {
      switch (opcode) {
        FORTHREX_ROW(FORTHREX_PLAIN, 0x0) FORTHREX_ROW(FORTHREX_PLAIN, 0x2)
        FORTHREX_ROW(FORTHREX_PLAIN, 0x4) FORTHREX_ROW(FORTHREX_PLAIN, 0x5)
        FORTHREX_ROW(FORTHREX_PLAIN, 0x7) FORTHREX_ROW(FORTHREX_PLAIN, 0x8)
        FORTHREX_ROW(FORTHREX_PLAIN, 0x9) FORTHREX_ROW(FORTHREX_PLAIN, 0xB)
        FORTHREX_ROW(FORTHREX_PLAIN, 0xC) FORTHREX_ROW(FORTHREX_PLAIN, 0xD)
        FORTHREX_ROW(FORTHREX_PLAIN, 0xF)
        case 0x10:
        case 0x11:
          if (prefixed(opcode)) return;
          continue;
        case 0x12: case 0x1B: return bus_.dummy(pc_);  // NOP
        case 0x13: return sync();
        case 0x14: case 0x15: return lock_up();
        case 0x16: return long_branch_always();
        case 0x17: return long_branch_to_subroutine();
        case 0x18: return shift_cc();
        case 0x19: bus_.dummy(pc_); a_ = alu_.decimal_adjust(a_); return;  // DAA
        case 0x1A: set_cc(cc() | fetch()); return bus_.dummy(pc_);         // ORCC
        case 0x1C: set_cc(cc() & fetch()); return bus_.dummy(pc_);         // ANDCC
        case 0x1D: bus_.dummy(pc_); return set_d(alu_.extend(b_));         // SEX
        case 0x1E: return exchange();
        case 0x1F: return transfer();
        case 0x34: return push_instruction(registers_.s, registers_.u);
        case 0x35: return pull_instruction(registers_.s, registers_.u);
        case 0x36: return push_instruction(registers_.u, registers_.s);
        case 0x37: return pull_instruction(registers_.u, registers_.s);
        case 0x38: set_cc(cc() & fetch()); bus_.dummy(pc_); return idle(1);
        case 0x39: bus_.dummy(pc_); pc_ = pull16(registers_.s); return idle(1);  // RTS
        case 0x3A: bus_.dummy(pc_); registers_.x = word(registers_.x + b_); return idle(1);  // ABX
        case 0x3B: return return_from_interrupt();
        case 0x3C: return clear_and_wait();
        case 0x3D: bus_.dummy(pc_); set_d(alu_.multiply(a_, b_)); return idle(9);  // MUL
        case 0x3E: return software_interrupt(kResetVector, 0, 0);
        case 0x3F: return software_interrupt(kSwiVector, kEntire, kIrqMask | kFirqMask);
        case 0x30: case 0x31: case 0x32: case 0x33:
        FORTHREX_ROW(FORTHREX_LATER, 0x6) FORTHREX_ROW(FORTHREX_LATER, 0xA)
        FORTHREX_ROW(FORTHREX_LATER, 0xE)
          break;
      }
      break;
    }
    const Word address = indexed();
    switch (opcode) {
      FORTHREX_ROW(FORTHREX_INDEXED, 0x6) FORTHREX_ROW(FORTHREX_INDEXED, 0xA)
      FORTHREX_ROW(FORTHREX_INDEXED, 0xE)
      case 0x30: registers_.x = alu_.set_z(address); return idle(1);  // LEAX
      case 0x31: registers_.y = alu_.set_z(address); return idle(1);  // LEAY
      case 0x32: load_s(address); return idle(1);                     // LEAS
      default: registers_.u = address; return idle(1);                // LEAU
    }
    // clang-format on
  }

#undef FORTHREX_ROW
#undef FORTHREX_PLAIN
#undef FORTHREX_INDEXED
#undef FORTHREX_LATER

 private:
  static constexpr Word kSwi3Vector = 0xFFF2;
  static constexpr Word kSwi2Vector = 0xFFF4;
  static constexpr Word kFirqVector = 0xFFF6;
  static constexpr Word kIrqVector = 0xFFF8;
  static constexpr Word kSwiVector = 0xFFFA;
  static constexpr Word kNmiVector = 0xFFFC;
  static constexpr Word kResetVector = 0xFFFE;

  // Bits 4 and 5 of an opcode from $60 up.
  enum Addressing : Byte { kImmediate, kDirect, kIndexed, kExtended };

  // --- Registers

  [[nodiscard]] FORTHREX_INLINE Word d() const { return word(a_, b_); }
  FORTHREX_INLINE void set_d(Word value) {
    a_ = high(value);
    b_ = low(value);
  }
  [[nodiscard]] FORTHREX_INLINE Byte cc() const {
    return low((registers_.cc & ~Alu::kFlags) | alu_.flags());
  }
  FORTHREX_INLINE void set_cc(unsigned value) {
    registers_.cc = low(value);
    alu_.set_flags(low(value));
    bus_.attention();
  }
  FORTHREX_INLINE void load_s(Word value) {
    registers_.s = value;
    state_.nmi_armed = true;
  }

  // A register of TFR or EXG, as it appears on the 16-bit internal bus.
  [[nodiscard]] FORTHREX_INLINE Word numbered(unsigned number) const {
    switch (number) {
      case 0x0: return d();
      case 0x1: return registers_.x;
      case 0x2: return registers_.y;
      case 0x3: return registers_.u;
      case 0x4: return registers_.s;
      case 0x5: return pc_;
      case 0x8: return word(0xFF, a_);
      case 0x9: return word(0xFF, b_);
      case 0xA: return word(cc(), cc());
      case 0xB: return word(registers_.dp, registers_.dp);
      default: return 0xFFFF;
    }
  }
  FORTHREX_INLINE void set_numbered(unsigned number, Word value) {
    switch (number) {
      case 0x0: set_d(value); break;
      case 0x1: registers_.x = value; break;
      case 0x2: registers_.y = value; break;
      case 0x3: registers_.u = value; break;
      case 0x4: load_s(value); break;
      case 0x5: pc_ = value; break;
      case 0x8: a_ = low(value); break;
      case 0x9: b_ = low(value); break;
      case 0xA: set_cc(value); break;
      case 0xB: registers_.dp = low(value); break;
      default: break;
    }
  }

  // --- Bus cycles

  FORTHREX_INLINE void idle(int cycles) {
    for (int i = 0; i < cycles; ++i) bus_.idle();
  }
  FORTHREX_INLINE Byte fetch() { return bus_.fetch(pc_++); }
  FORTHREX_INLINE Word fetch16() {
    const Byte top = fetch();
    return word(top, fetch());
  }
  FORTHREX_INLINE Word read16(Word address) {
    const Byte top = bus_.read(address);
    return word(top, bus_.read(word(address + 1)));
  }
  FORTHREX_INLINE void push(Word& stack, Byte value) { bus_.write(--stack, value); }
  FORTHREX_INLINE void push16(Word& stack, Word value) {
    const Word top = stack;
    stack = word(top - 2);
    bus_.write(word(top - 1), low(value));
    bus_.write(word(top - 2), high(value));
  }
  FORTHREX_INLINE Byte pull(Word& stack) { return bus_.read(stack++); }
  FORTHREX_INLINE Word pull16(Word& stack) {
    const Word top = stack;
    stack = word(top + 2);
    return read16(top);
  }

  // --- Addressing

  // The address of a memory operand. An indexed one has been worked out already.
  FORTHREX_INLINE Word locate(unsigned mode, Word indexed_address) {
    if (mode == kIndexed) return indexed_address;
    const Byte top = mode == kDirect ? registers_.dp : fetch();
    const Word address = word(top, fetch());
    idle(1);
    return address;
  }
  FORTHREX_INLINE Byte operand(unsigned mode, Word address) {
    return mode == kImmediate ? fetch() : bus_.read(locate(mode, address));
  }
  FORTHREX_INLINE Word operand16(unsigned mode, Word address) {
    return mode == kImmediate ? fetch16() : read16(locate(mode, address));
  }
  // The operand of 16-bit arithmetic, which takes a cycle more than a load.
  FORTHREX_INLINE Word arithmetic_operand16(unsigned mode, Word address) {
    const Word value = operand16(mode, address);
    idle(1);
    return value;
  }

  // The prefetch that goes nowhere, and then idle cycles.
  FORTHREX_INLINE void pause(int idle_cycles) {
    bus_.dummy(pc_);
    idle(idle_cycles);
  }

  FORTHREX_INLINE Word indexed() {
    static constexpr std::array kBases{&Registers::x, &Registers::y, &Registers::u, &Registers::s};
    const Byte post = fetch();
    Word& base = registers_.*kBases[post >> 5 & 3];
    if (post < 0x80) {
      pause(1);
      return word(base + ((post & 0x1F) ^ 0x10) - 0x10);
    }
    Word address = base;
    // clang-format off
    switch (post & 0x0F) {
      case 0x0: pause(2); base = word(address + 1); break;                         // ,R+
      case 0x1: pause(3); base = word(address + 2); break;                         // ,R++
      case 0x2: pause(2); base = address = word(address - 1); break;               // ,-R
      case 0x3: pause(3); base = address = word(address - 2); break;               // ,--R
      case 0x4: pause(0); break;                                                   // ,R
      case 0x5: pause(1); address = word(address + sign_extend(b_)); break;        // B,R
      case 0x6:                                                                    // A,R
      case 0x7: pause(1); address = word(address + sign_extend(a_)); break;
      case 0x8: address = word(address + sign_extend(fetch())); idle(1); break;    // n8,R
      case 0x9: address = word(address + fetch16()); pause(2); break;              // n16,R
      case 0xA: pause(3); address = pc_ | 0xFF; break;
      case 0xB:                                                                    // D,R
        bus_.dummy(pc_);
        bus_.dummy(word(pc_ + 1));
        bus_.dummy(word(pc_ + 2));
        idle(2);
        address = word(address + d());
        break;
      case 0xC: address = relative(sign_extend(fetch())); idle(1); break;          // n8,PC
      case 0xD: address = relative(fetch16()); pause(3); break;                    // n16,PC
      case 0xE: pause(4); address = 0xFFFF; break;
      default: address = fetch16(); pause(0); break;                               // [n16]
    }
    // clang-format on
    if ((post & 0x10) != 0) {
      address = read16(address);
      idle(1);
    }
    return address;
  }
  [[nodiscard]] FORTHREX_INLINE Word relative(int offset) const { return word(pc_ + offset); }

  // --- The regular rows of the opcode map

  template <unsigned Opcode>
  FORTHREX_INLINE void perform(Word address) {
    constexpr unsigned kRow = Opcode >> 4;
    constexpr unsigned kColumn = Opcode & 0xF;
    constexpr unsigned kMode = kRow == 0 ? unsigned{kDirect} : kRow & 3;
    if constexpr (kRow == 2) {
      branch<kColumn>();
    } else if constexpr (kRow == 4 || kRow == 5) {
      bus_.dummy(pc_);
      Byte& accumulator = kRow == 4 ? a_ : b_;
      accumulator = alu_.modify(kColumn, accumulator);
    } else if constexpr (kRow < 8) {
      modify_memory<kColumn>(locate(kMode, address));
    } else if constexpr (kColumn == 3 || kColumn >= 0xC) {
      word_instruction<Opcode & 0xCF, kMode>(address);
    } else {
      byte_instruction<kColumn, kMode>(kRow < 0xC ? a_ : b_, address);
    }
  }

  template <unsigned Condition>
  FORTHREX_INLINE void branch() {
    constexpr unsigned kEqual = 7;
    const int offset = sign_extend(fetch());
    idle(1);
    if (!alu_.holds(Condition)) return;
    pc_ = relative(offset);
    if constexpr (Condition == kEqual && requires { &Bus::skip_polling; }) {
      if (offset == -4 && bus_.skip_polling(pc_, registers_.dp, a_, b_)) alu_.test(0);
    }
  }

  // Even CLR reads first, which matters on I/O registers.
  template <unsigned Column>
  FORTHREX_INLINE void modify_memory(Word address) {
    if constexpr (Column == 0xE) {  // JMP
      pc_ = address;
    } else {
      const Byte result = alu_.modify(Column, bus_.read(address));
      idle(1);
      if constexpr (Column == 0xD) {  // TST
        idle(1);
      } else {
        bus_.write(address, result);
      }
    }
  }

  template <unsigned Column, unsigned Mode>
  FORTHREX_INLINE void byte_instruction(Byte& target, Word address) {
    if constexpr (Column == 7 && Mode != kImmediate) {  // ST
      bus_.write(locate(Mode, address), alu_.test(target));
    } else {
      const Byte value = operand(Mode, address);
      if constexpr (Column == 0x0) target = alu_.subtract(target, value, false);     // SUB
      if constexpr (Column == 0x1) alu_.subtract(target, value, false);              // CMP
      if constexpr (Column == 0x2) target = alu_.subtract(target, value, alu_.c());  // SBC
      if constexpr (Column == 0x4) target = alu_.test(target & value);               // AND
      if constexpr (Column == 0x5) alu_.test(target & value);                        // BIT
      if constexpr (Column == 0x6) target = alu_.test(value);                        // LD
      if constexpr (Column == 0x7) alu_.test(target);                                // ST immediate
      if constexpr (Column == 0x8) target = alu_.test(target ^ value);               // EOR
      if constexpr (Column == 0x9) target = alu_.add(target, value, alu_.c());       // ADC
      if constexpr (Column == 0xA) target = alu_.test(target | value);               // OR
      if constexpr (Column == 0xB) target = alu_.add(target, value, false);          // ADD
    }
  }

  // Op is the opcode of the immediate form.
  template <unsigned Op, unsigned Mode>
  FORTHREX_INLINE void word_instruction(Word address) {
    if constexpr (Op == 0x83) set_d(alu_.subtract16(d(), arithmetic_operand16(Mode, address)));
    if constexpr (Op == 0xC3) set_d(alu_.add16(d(), arithmetic_operand16(Mode, address)));
    if constexpr (Op == 0x8C) alu_.subtract16(registers_.x, arithmetic_operand16(Mode, address));
    if constexpr (Op == 0xCC) set_d(alu_.test16(operand16(Mode, address)));
    if constexpr (Op == 0x8E) registers_.x = alu_.test16(operand16(Mode, address));
    if constexpr (Op == 0xCE) registers_.u = alu_.test16(operand16(Mode, address));
    if constexpr (Op == 0x8F) store16(Mode, address, registers_.x);
    if constexpr (Op == 0xCF) store16(Mode, address, registers_.u);
    if constexpr (Op == 0xCD && Mode != kImmediate) store16(Mode, address, d());
    if constexpr (Op == 0xCD && Mode == kImmediate) lock_up();
    if constexpr (Op == 0x8D && Mode != kImmediate) call(locate(Mode, address));  // JSR
    if constexpr (Op == 0x8D && Mode == kImmediate) {                             // BSR
      const Word target = relative(sign_extend(fetch()));
      idle(1);
      call(target);
    }
  }

  // The immediate form skips one byte and writes the low half over the next.
  FORTHREX_INLINE void store16(unsigned mode, Word address, Word value) {
    alu_.test16(value);
    if (mode == kImmediate) {
      fetch();
      bus_.write(pc_++, low(value));
      return;
    }
    address = locate(mode, address);
    bus_.write(address, high(value));
    bus_.write(word(address + 1), low(value));
  }

  // Runs the instruction after a prefix. If the prefix does not change its meaning, returns false
  // with the plain opcode in `opcode`. Of several prefixes, the first counts.
  FORTHREX_INLINE bool prefixed(Byte& opcode) {
    const bool page2 = opcode == 0x10;
    while ((opcode & 0xFE) == 0x10) opcode = fetch();
    if (page2 && (opcode & 0xF0) == 0x20) {
      const Word target = relative(fetch16());
      idle(1);
      if (alu_.holds(opcode)) {
        idle(1);
        pc_ = target;
      }
      return true;
    }
    if (opcode == 0x3F) {
      software_interrupt(page2 ? kSwi2Vector : kSwi3Vector, kEntire, 0);
      return true;
    }
    const unsigned op = opcode & 0xCF;
    const bool compares = op == 0x83 || op == 0x8C;
    if (!compares && !(page2 && (opcode & 0x8E) == 0x8E)) return false;

    const unsigned mode = opcode >> 4 & 3;
    const Word address = mode == kIndexed ? indexed() : 0;
    if (op == 0x8F || op == 0xCF) {  // STY, STS
      store16(mode, address, op == 0x8F ? registers_.y : registers_.s);
      return true;
    }
    const Word value = operand16(mode, address);
    if (compares) {  // CMPD, CMPY; CMPU, CMPS
      const Word first = page2 ? d() : registers_.u;
      const Word second = page2 ? registers_.y : registers_.s;
      alu_.subtract16(op == 0x83 ? first : second, value);
      idle(1);
    } else if (op == 0x8E) {  // LDY
      registers_.y = alu_.test16(value);
    } else {  // LDS
      load_s(alu_.test16(value));
    }
    return true;
  }

  // --- The irregular rows

  FORTHREX_INLINE void call(Word target) {
    bus_.dummy(target);
    idle(1);
    push16(registers_.s, pc_);
    pc_ = target;
  }
  FORTHREX_INLINE void long_branch_always() {
    pc_ = relative(fetch16());
    idle(2);
  }
  FORTHREX_INLINE void long_branch_to_subroutine() {
    const Word target = relative(fetch16());
    idle(2);
    call(target);
  }

  FORTHREX_INLINE void transfer() {
    const Byte post = fetch();
    set_numbered(post & 0xF, numbered(post >> 4));
    idle(4);
  }
  FORTHREX_INLINE void exchange() {
    const Byte post = fetch();
    const Word first = numbered(post >> 4);
    const Word second = numbered(post & 0xF);
    set_numbered(post & 0xF, first);
    set_numbered(post >> 4, second);
    idle(6);
  }
  // Undocumented $18.
  FORTHREX_INLINE void shift_cc() {
    const unsigned old = cc();
    set_cc((old & bus_.read(pc_)) << 1 | (old & kZero) >> 1);
    idle(1);
  }

  // `other` is the stack pointer that bit 6 of the mask stands for.
  FORTHREX_INLINE void push_registers(Word& stack, Word other, unsigned mask) {
    if ((mask & 0x80) != 0) push16(stack, pc_);
    if ((mask & 0x40) != 0) push16(stack, other);
    if ((mask & 0x20) != 0) push16(stack, registers_.y);
    if ((mask & 0x10) != 0) push16(stack, registers_.x);
    if ((mask & 0x08) != 0) push(stack, registers_.dp);
    if ((mask & 0x04) != 0) push(stack, b_);
    if ((mask & 0x02) != 0) push(stack, a_);
    if ((mask & 0x01) != 0) push(stack, cc());
  }
  FORTHREX_INLINE void pull_registers(Word& stack, Word& other, unsigned mask) {
    if ((mask & 0x01) != 0) set_cc(pull(stack));
    if ((mask & 0x02) != 0) a_ = pull(stack);
    if ((mask & 0x04) != 0) b_ = pull(stack);
    if ((mask & 0x08) != 0) registers_.dp = pull(stack);
    if ((mask & 0x10) != 0) registers_.x = pull16(stack);
    if ((mask & 0x20) != 0) registers_.y = pull16(stack);
    if ((mask & 0x40) != 0) {
      other = pull16(stack);
      if (&other == &registers_.s) state_.nmi_armed = true;
    }
    if ((mask & 0x80) != 0) pc_ = pull16(stack);
  }
  FORTHREX_INLINE void push_instruction(Word& stack, Word other) {
    const Byte mask = fetch();
    idle(2);
    bus_.dummy(stack);
    push_registers(stack, other, mask);
  }
  FORTHREX_INLINE void pull_instruction(Word& stack, Word& other) {
    const Byte mask = fetch();
    idle(2);
    pull_registers(stack, other, mask);
    bus_.dummy(stack);
  }

  // --- Interrupts and waiting

  FORTHREX_INLINE void stack_state(bool entire) {
    registers_.cc = low(entire ? registers_.cc | kEntire : registers_.cc & ~kEntire);
    idle(1);
    push_registers(registers_.s, registers_.u, entire ? 0xFF : 0x81);
  }
  FORTHREX_INLINE void jump_through(Word vector, Byte masks) {
    registers_.cc |= masks;
    idle(1);
    pc_ = read16(vector);
    idle(1);
  }
  void take(Lines& lines) {
    state_.mode = Mode::Running;
    if (lines.nmi) {
      lines.nmi = false;
      jump_through(kNmiVector, kIrqMask | kFirqMask);
    } else if (lines.firq_wins(registers_.cc)) {
      jump_through(kFirqVector, kIrqMask | kFirqMask);
    } else {
      jump_through(kIrqVector, kIrqMask);
    }
  }
  FORTHREX_INLINE void software_interrupt(Word vector, Byte stacked_flags, Byte masks) {
    pause(1);
    registers_.cc |= stacked_flags;
    push_registers(registers_.s, registers_.u, 0xFF);
    jump_through(vector, masks);
  }
  FORTHREX_INLINE void return_from_interrupt() {
    bus_.dummy(pc_);
    set_cc(pull(registers_.s));
    pull_registers(registers_.s, registers_.u, (registers_.cc & kEntire) != 0 ? 0xFE : 0x80);
    bus_.dummy(registers_.s);
  }

  FORTHREX_INLINE void enter(Mode mode) {
    state_.mode = mode;
    bus_.attention();
  }
  FORTHREX_INLINE void sync() {
    bus_.dummy(pc_);
    enter(Mode::Sync);
  }
  FORTHREX_INLINE void clear_and_wait() {
    set_cc(cc() & fetch());
    bus_.dummy(pc_);
    stack_state(true);
    enter(Mode::Cwai);
  }
  FORTHREX_INLINE void lock_up() {
    state_.lockup_address = pc_--;
    enter(Mode::LockedUp);
  }

  State& state_;
  Registers& registers_;  // Its PC, A, B and arithmetic flags are stale until store().
  Bus& bus_;
  Word pc_;
  Byte a_;
  Byte b_;
  Alu alu_;
};

}  // namespace forthrex::cpu6809
