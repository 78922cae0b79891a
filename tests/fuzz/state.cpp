// A machine's saved state, altered and given a right checksum, is refused and changes nothing, or
// loads and runs. The input is a byte that picks the board, then changes of three bytes: an offset,
// which counts back from the checksum if it is negative, and the new value.
#include <array>

#include "emu/bios/bios.hpp"
#include "emu/machine/hash.hpp"
#include "emu/machine/machine.hpp"
#include "tests/fuzz/support/fuzzer.hpp"

namespace {

using namespace forthrex;
using Bytes = std::vector<std::uint8_t>;

void run_frames(Machine& machine, std::uint64_t frames) {
  const std::uint64_t goal = machine.cycles() + frames * kCyclesPerFrame;
  while (machine.cycles() < goal) machine.run_until(goal);
}

Machine running(std::string_view kind) {
  Machine machine(builtin_bios(),
                  make_cartridge(Bytes(kForthPageSize), parse_cartridge_kind(kind)));
  run_frames(machine, 3);
  return machine;
}

Bytes altered(Bytes state, std::span<const std::uint8_t> changes) {
  state.resize(state.size() - sizeof(std::uint64_t));
  for (; changes.size() >= 3; changes = changes.subspan(3)) {
    const std::size_t offset = changes[0] * 0x100U + changes[1];
    const std::size_t index = offset < 0x8000 ? offset : state.size() + offset - 0x10000;
    if (index < state.size()) state[index] = changes[2];
  }
  const std::uint64_t checksum = hash_bytes(state);
  for (int i = 0; i < 8; ++i) state.push_back(static_cast<std::uint8_t>(checksum >> 8 * i));
  return state;
}

}  // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::array boards{running("flat+ds2430a+serial"), running("64k+ds2431"),
                                 running("256k+flash"), running("ram2000"), running("forth")};
  if (size == 0) return 0;
  Machine machine = boards[data[0] % boards.size()];
  const Bytes before = machine.snapshot();
  try {
    machine.load_state(altered(before, {data + 1, size - 1}));
  } catch (const MachineError&) {
    test::require(machine.snapshot() == before, "a refused state changes nothing");
    return 0;
  }
  run_frames(machine, 2);
  return 0;
}
