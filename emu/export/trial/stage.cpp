#include "emu/export/trial/stage.hpp"

#include <utility>

#include "emu/bios/bios.hpp"

namespace forthrex::exporting {
namespace {

constexpr Range kVia{0xD000, 0xD800};
constexpr int kPortB = 0;
constexpr int kDirectionB = 2;
constexpr int kTimer1Low = 4;
constexpr int kTimer1High = 5;
constexpr int kTimer2Low = 8;
constexpr int kTimer2High = 9;
constexpr int kShifter = 10;
constexpr int kFlags = 13;

constexpr std::uint8_t kPortBOutputs = 0x1F;  // The other bits are read back from the pins.
constexpr std::uint8_t kFrameFlag = 0x20;
constexpr std::size_t kLongestPicture = 0x4000;  // For a game that never waits for a frame.
constexpr std::uint64_t kSoonAfter = 48;         // Cycles.

}  // namespace

Picture Stage::play(const Controls& controls, std::uint64_t most_cycles) {
  machine().set_controls(controls);
  readings_ = 0;
  const std::uint64_t end = machine().cycles() + most_cycles;
  while (!picture_.whole && machine().cycles() < end && run_until(end)) {
    if (reading_) replace_reading();
  }
  return std::exchange(picture_, {});
}

bool Stage::before_instruction(const cpu6809::Registers& registers, std::uint64_t /*cycle*/) {
  before_ = registers;
  return false;
}

bool Stage::on_access(Access access, std::uint16_t address, std::uint8_t value,
                      std::uint64_t cycle) {
  if (!kVia.holds(address)) return false;
  const auto port = static_cast<std::uint8_t>(address & 15);
  if (access == Access::Write) {
    note_write(port, value);
    return picture_.whole;
  }
  if (access != Access::Read || before_.pc >= bios::kBase || reading_) return false;
  const bool counter =
      port == kTimer1Low || port == kTimer1High || port == kTimer2Low || port == kTimer2High;
  // A game that asks how much of the frame is left then asks whether it is already over.
  if (counter || (port == kFlags && cycle - counter_read_at_ < kSoonAfter)) reading_ = port;
  counter_read_at_ = port == kTimer2High ? cycle : 0;
  return reading_.has_value();
}

void Stage::note_write(std::uint8_t port, std::uint8_t value) {
  std::vector<Stroke>& strokes = picture_.strokes;
  if (port == kDirectionB) {  // It chooses the bank, which the live game has no need to.
    if (!strokes.empty() && strokes.back().port == kPortB) strokes.pop_back();
    return;
  }
  const Stroke stroke{
      port, port == kPortB ? static_cast<std::uint8_t>(value & kPortBOutputs) : value, own_code_};
  // A dotted line sends its pattern for as long as the line takes.
  if (port != kShifter || strokes.empty() || strokes.back() != stroke) strokes.push_back(stroke);
  picture_.whole = port == kTimer2High || (strokes.size() >= kLongestPicture && port != kPortB);
}

// The live game is slower than the cartridge, so both are told a time that goes by what they have
// drawn.
std::uint8_t Stage::steady_reading(int port) const {
  constexpr int kCyclesPerStroke = 12;
  constexpr int kCyclesPerReading = 40;
  const int left = static_cast<int>(kCyclesPerFrame) - kCyclesPerReading * readings_ -
                   kCyclesPerStroke * static_cast<int>(picture_.strokes.size());
  if (port == kFlags) return left < 0 ? kFrameFlag : 0;
  return static_cast<std::uint8_t>(port == kTimer1High || port == kTimer2High ? left >> 8 : left);
}

// Runs the instruction again on another console, with that reading as an immediate operand.
void Stage::replace_reading() {
  constexpr std::uint8_t kModeBits = 0x30;
  const int port = std::exchange(reading_, std::nullopt).value_or(0);
  const std::uint8_t opcode = machine().peek(before_.pc);
  if (port != kFlags) ++readings_;
  if (opcode < 0x80) return;  // It has no such form.
  if (!other_) other_.emplace(builtin_bios(), Cartridge{});
  Machine& other = *other_;
  cpu6809::Registers registers = before_;
  registers.pc = kConsoleRam.start;
  std::uint8_t value = steady_reading(port);
  if (port == kFlags) {
    value |= static_cast<std::uint8_t>(machine().peek(kVia.start + kFlags) & ~kFrameFlag);
  }
  other.poke(registers.pc, opcode & ~kModeBits);
  other.poke(registers.pc + 1, value);
  other.poke(registers.pc + 2, steady_reading(port + 1));
  other.set_registers(registers);
  other.step();
  registers = machine().registers();
  registers.a = other.registers().a;
  registers.b = other.registers().b;
  registers.cc = other.registers().cc;
  constexpr std::uint8_t kLoadX = 0x8E;
  if ((opcode & ~kModeBits) == kLoadX) registers.x = other.registers().x;
  machine().set_registers(registers);
}

}  // namespace forthrex::exporting
