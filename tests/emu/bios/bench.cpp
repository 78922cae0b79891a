#include "tests/emu/bios/bench.hpp"

#include <algorithm>

#include "emu/bios/bios.hpp"

namespace forthrex::test {
namespace {

constexpr std::uint16_t kSetScale = 0x0080;
constexpr std::uint16_t kReturn = 0x0200;
constexpr unsigned kFrameTimer = 9;
constexpr std::uint64_t kLongestCall = 10 * kCyclesPerSecond;

Cartridge make_test_cartridge() {
  std::vector<std::uint8_t> image(0x400);
  const auto place = [&](std::uint16_t address, std::initializer_list<std::uint8_t> code) {
    std::ranges::copy(code, image.begin() + address);
  };
  place(0, {0xCC, 0x9F, 0xFF, 0xFD, 0xD0, 0x02,  // ldd #$9FFF; std VIA_DDR_b
            0xCC, 0x01, 0x00, 0xFD, 0xD0, 0x00,  // ldd #$0100; std VIA_port_b
            0xCC, 0x98, 0xCE, 0xFD, 0xD0, 0x0B,  // ldd #$98CE; std VIA_aux_cntl
            0xCC, 0x80, 0x00, 0xFD, 0xD0, 0x08,  // ldd #$0080; std VIA_t2_lo
            0x20, 0xFE});                        // bra *
  place(kSetScale, {0xB7, 0xD0, 0x04});          // sta VIA_t1_cnt_lo
  place(kCallback, {0x7C, 0xCA, 0x00, 0x39});    // inc kBuffer; rts
  return {{}, image};
}

class Recorder : public Observer {
 public:
  Recorder(Outcome& outcome, std::uint64_t start) : outcome_(outcome), start_(start) {}

  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t /*cycle*/) override {
    outcome_.stack_used = std::max(outcome_.stack_used, kStack - registers.s);
    return registers.pc == kReturn;
  }
  bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                 std::uint64_t cycle) override {
    if (access == Access::Write && address >> 11 == 0xD000 >> 11) {
      outcome_.writes.push_back({cycle - start_, static_cast<std::uint8_t>(address & 15), value});
      return (address & 15) == kFrameTimer;
    }
    return false;
  }

 private:
  Outcome& outcome_;
  std::uint64_t start_;
};

}  // namespace

std::uint8_t& State::operator[](std::string_view variable) {
  return (*this)[bios::address_of(variable)];
}

void State::put(unsigned address, std::initializer_list<int> bytes) {
  for (const int byte : bytes) (*this)[address++] = static_cast<std::uint8_t>(byte);
}

void State::put(unsigned address, std::string_view text) {
  for (const char letter : text) (*this)[address++] = letter;
  (*this)[address] = 0x80;
}

void State::put_word(unsigned address, unsigned word) {
  put(address, {static_cast<int>(word >> 8), static_cast<int>(word)});
}

void State::push(std::uint8_t byte) { (*this)[--registers.s] = byte; }

Bench::Bench(std::span<const std::uint8_t> bios) : machine_(bios, make_test_cartridge()) {
  machine_.set_registers({.pc = 0, .cc = 0x50});
  machine_.run(100);
}

Outcome Bench::call(std::string_view routine, Call call) const {
  Machine machine = machine_;
  machine.set_controls(call.controls);
  machine.set_registers({.pc = kSetScale, .a = call.scale, .cc = 0x50});
  machine.step();

  call.push(kReturn & 0xFF);
  call.push(kReturn >> 8);
  for (const std::uint8_t byte : call.stacked) call.push(byte);
  for (std::uint16_t address = kRam; const std::uint8_t byte : call.ram)
    machine.poke(address++, byte);
  call.registers.pc = bios::address_of(routine);
  machine.set_registers(call.registers);

  Outcome outcome;
  const std::uint64_t start = machine.cycles();
  Recorder recorder(outcome, start);
  for (std::size_t frame = 0; !outcome.returned; ++frame) {
    if (frame < call.presses.size()) {
      call.controls.pads[0].buttons = call.presses[frame];
      machine.set_controls(call.controls);
    }
    if (machine.run_until(start + kLongestCall, &recorder) != Stop::Observer) break;
    outcome.returned = machine.registers().pc == kReturn;
  }
  outcome.cycles = machine.cycles() - start;
  outcome.registers = machine.registers();
  for (std::uint16_t address = kRam; std::uint8_t & byte : outcome.ram)
    byte = machine.peek(address++);
  return outcome;
}

}  // namespace forthrex::test
