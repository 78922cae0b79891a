// The session's part of a save state, with a right checksum, loads or is refused. A session so
// loaded, with any request pending, can answer it.
#include "emu/files/io/binary.hpp"
#include "emu/machine/hash.hpp"
#include "emu/session/state_file.hpp"
#include "tests/fuzz/support/fuzzer.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) try {
  using namespace forthrex;
  Machine machine(host::Bytes(kBiosSize), make_cartridge({0}));
  host::BinaryWriter state;
  state.raw("Forthrex state\n\x1A");
  state.number(1, 2);
  state.counted(machine.snapshot());
  state.raw({data, size});
  state.number(hash_bytes(state.bytes), 8);

  host::ForthSession session({.prompt = true});
  host::decode_state("fuzz", state.bytes, machine, &session);
  session.type("line\n");
  // Leave out `O`, which would read whatever file the bytes name.
  if (size < 6 || data[5] != 'O') session.service(machine);
  test::require(session.waiting() == host::Waiting::kNothing, "with input typed, nothing waits");
  return 0;
} catch (const forthrex::host::Error&) {
  return 0;
}
