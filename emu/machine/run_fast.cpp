// The processor with no hooks: one function, whose bus is a look-up in the page table.
#include "cpu6809/cpu.hpp"
#include "emu/machine/console.hpp"

namespace forthrex {
namespace {

using cpu6809::Byte;
using cpu6809::Word;

struct FastBus {
  Console& console;
  Cycles now;

  FORTHREX_INLINE Byte read(Word address) {
    const Byte* page = console.map.readable(address >> 8);
    if (page == nullptr) [[unlikely]]
      return console.read_trapped(address, now++);
    ++now;
    return page[address & 0xFF];
  }
  FORTHREX_INLINE Byte fetch(Word address) { return read(address); }
  FORTHREX_INLINE void dummy(Word address) { read(address); }
  FORTHREX_INLINE void idle() { ++now; }
  FORTHREX_INLINE void write(Word address, Byte value) {
    Byte* page = console.map.writable(address >> 8);
    if (page == nullptr) [[unlikely]]
      return console.write_trapped(address, value, now++);
    ++now;
    page[address & 0xFF] = value;
  }
  FORTHREX_INLINE void attention() { console.attention(); }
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
