// The processor with no hooks: one function, whose bus is a look-up in the page table.
#include "cpu6809/cpu.hpp"
#include "emu/machine/console.hpp"

namespace forthrex {
namespace {

using cpu6809::Byte;
using cpu6809::Word;

// Games run two instructions in five in a loop of BITA or BITB on the VIA's flags and BEQ. Reading
// the flags changes nothing, and the VIA knows when each will rise. This gives the time of the
// turns that read before then, or 0 if the code at PC is anything else. The last turn before the
// deadline is left to run, so that the VIA has caught up as far as it would have.
[[gnu::noinline]] Cycles polling_time(const Console& console, Cycles now, Word pc, Byte dp, Byte a,
                                      Byte b) {
  constexpr Byte kBitaDirect = 0x95;
  constexpr Byte kBitbDirect = 0xD5;
  constexpr Cycles kTurn = 7;
  constexpr Cycles kRead = 3;  // The cycle of a turn that reads the flags.
  const Byte* page = console.map.readable(pc >> 8);
  const unsigned offset = pc & 0xFF;
  if (page == nullptr || offset > 0xFC) return 0;
  const Byte opcode = page[offset];
  const Byte mask = opcode == kBitaDirect ? a : b;
  const bool reads_flags = (dp & 0xF8) == 0xD0 && (page[offset + 1] & 15) == via6522::kIfr &&
                           dp != console.state.forth.guards.back();
  if ((opcode != kBitaDirect && opcode != kBitbDirect) || !reads_flags ||
      (mask & via6522::kAnyFlag) != 0) {
    return 0;
  }
  const Cycles flag_at = console.state.io.via().flag_at(mask);
  const Cycles end = std::min(flag_at - 1 + kTurn - kRead, console.deadline - kTurn);
  return std::max<Cycles>(end - now, 0) / kTurn * kTurn;
}

struct FastBus {
  Console& console;
  Cycles now;
  // The page that the last fetch came from, while it is known to be plain memory.
  static constexpr unsigned kNoPage = MemoryMap::kPages;
  unsigned code_page = kNoPage;
  const Byte* code = nullptr;

  FORTHREX_INLINE Byte read(Word address) {
    const Byte* page = console.map.readable(address >> 8);
    if (page == nullptr) [[unlikely]]
      return console.read_trapped(address, now++);
    ++now;
    return page[address & 0xFF];
  }
  FORTHREX_INLINE Byte fetch(Word address) {
    if (address >> 8 != code_page) [[unlikely]] {
      code = console.map.readable(address >> 8);
      code_page = code != nullptr ? address >> 8 : kNoPage;
      if (code == nullptr) return console.read_trapped(address, now++);
    }
    ++now;
    return code[address & 0xFF];
  }
  FORTHREX_INLINE void dummy(Word address) { read(address); }
  FORTHREX_INLINE void idle() { ++now; }
  FORTHREX_INLINE void write(Word address, Byte value) {
    Byte* page = console.map.writable(address >> 8);
    if (page == nullptr) [[unlikely]] {
      // When the VIA changes the map, it also ends the run of instructions.
      if (address >> 12 != 0xD) code_page = kNoPage;
      return console.write_trapped(address, value, now++);
    }
    ++now;
    page[address & 0xFF] = value;
  }
  FORTHREX_INLINE void attention() { console.attention(); }
  FORTHREX_INLINE bool skip_polling(Word pc, Byte dp, Byte a, Byte b) {
    const Cycles wait = polling_time(console, now, pc, dp, a, b);
    now += wait;
    return wait > 0;
  }
};

}  // namespace

// Runs at least one.
void Console::run_instructions() {
  FastBus bus{*this, state.cycles};
  cpu6809::Cpu cpu(state.cpu, bus);
  do {
    cpu.execute();
  } while (bus.now < deadline);
  cpu.store();
  state.cycles = bus.now;
}

}  // namespace forthrex
