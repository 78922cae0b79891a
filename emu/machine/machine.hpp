// The console with its BIOS, cartridge and controllers, as one value.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cpu6809/registers.hpp"
#include "emu/machine/cartridge.hpp"
#include "emu/machine/controls.hpp"
#include "emu/machine/observer.hpp"
#include "vector_display/screen.hpp"

namespace forthrex {

inline constexpr std::uint64_t kCyclesPerSecond = 1'500'000;
inline constexpr std::uint64_t kCyclesPerFrame = 30'000;
inline constexpr int kAudioRate = 48'000;

// Why a run returned.
enum class Stop : std::uint8_t {
  Done,        // The cycles have passed.
  SerialWait,  // The program found no byte waiting, for the first time since it last sent one.
  SerialFull,  // kSerialOutputLimit bytes have not been taken. Any more are lost until they are.
  LockedUp,    // The processor has just locked up at registers().pc. Later runs only pass time.
  Observer,    // A hook returned true.
};

// Writes that reached ROM and so changed nothing.
struct RomWrites {
  std::uint64_t count = 0;
  std::uint16_t last_address = 0;
};

struct MachineState;  // Defined in state.hpp, for those who look inside the chips.
class Console;

// A copy shares the ROMs and runs exactly as the original would.
class Machine {
 public:
  static constexpr std::size_t kSerialOutputLimit = 0x10000;

  // Powers on. Throws MachineError if the BIOS is not 8 KiB or the image does not fit its kind.
  Machine(std::span<const std::uint8_t> bios, Cartridge cartridge, Profile profile = {});
  Machine(const Machine& other);
  Machine(Machine&& other) noexcept;
  Machine& operator=(const Machine& other);
  Machine& operator=(Machine&& other) noexcept;
  ~Machine();

  // --- Running. A run ends between instructions, so it may pass its goal by a few cycles. How
  // time is cut into runs never changes what the machine does. An observer selects the slower
  // debug path, which gives the same results.
  Stop run_until(std::uint64_t cycle, Observer* observer = nullptr);
  Stop run(std::uint64_t cycles, Observer* observer = nullptr);
  // One instruction, one interrupt entry, or one cycle of waiting in SYNC or CWAI. It goes ahead
  // whatever before_instruction returns.
  Stop step(Observer* observer = nullptr);
  // The reset button. RAM and the cycle count carry on.
  void reset();
  [[nodiscard]] std::uint64_t cycles() const;  // Since power-on.
  // A loaded state brings its own profile.
  [[nodiscard]] Profile profile() const;
  // Takes the wear and the delays from now on. The revision is fixed at power-on.
  void set_profile(Profile profile);

  // --- The processor and memory. peek has no side effects, even on I/O registers. poke changes
  // RAM and the Forth cartridge's page and guard registers, trips no guard, and returns false
  // for any other address.
  [[nodiscard]] const cpu6809::Registers& registers() const;
  void set_registers(const cpu6809::Registers& registers);  // Also ends SYNC, CWAI or a lock-up.
  [[nodiscard]] bool locked_up() const;
  [[nodiscard]] std::uint8_t peek(std::uint16_t address) const;
  [[nodiscard]] std::uint16_t peek16(std::uint16_t address) const;
  bool poke(std::uint16_t address, std::uint8_t value);
  [[nodiscard]] RomWrites rom_writes() const;

  // --- The cartridge.
  [[nodiscard]] CartridgeKind cartridge_kind() const;
  // The image. Once the jumper has been closed, it is all the pages, with $FF where unwritten.
  [[nodiscard]] std::span<const std::uint8_t> cartridge_rom() const;
  // The Forth cartridge's RAM pages in order, a RAM cartridge's 2 KiB, or nothing.
  [[nodiscard]] std::span<const std::uint8_t> cartridge_ram() const;
  [[nodiscard]] std::span<std::uint8_t> cartridge_ram();
  // The 8 KiB that this value in a Forth window register shows. Empty for any other cartridge.
  [[nodiscard]] std::span<const std::uint8_t> forth_page(std::uint8_t page) const;
  [[nodiscard]] ForthLayout forth_layout() const;
  // The Forth cartridge's jumper. ROM is no part of a saved state.
  void set_rom_writable(bool writable);
  // The EEPROM's bytes, the flash's rewritten sectors, or nothing. The host keeps them on disk,
  // and knows to save when eeprom_writes() has changed. load_eeprom throws MachineError if the size
  // is wrong.
  [[nodiscard]] std::span<const std::uint8_t> eeprom() const;
  [[nodiscard]] std::uint32_t eeprom_writes() const;
  void load_eeprom(std::span<const std::uint8_t> bytes);

  // --- The serial line of the Forth cartridge or the VecFever port. For a repeatable cycle
  // count, answer a request only once a run has returned Stop::SerialWait.
  void send_serial(std::string_view bytes);
  [[nodiscard]] std::size_t serial_input_size() const;  // Sent, and not yet read by the program.
  [[nodiscard]] std::string take_serial_output();
  void press_break();  // Sets the Forth cartridge's alarm bit 3.

  // --- Controllers.
  [[nodiscard]] const Controls& controls() const;
  void set_controls(const Controls& controls);

  // --- Picture and sound, which never affect the program. Both are cut into frames at each
  // multiple of kCyclesPerFrame.
  [[nodiscard]] std::uint64_t frames() const { return cycles() / kCyclesPerFrame; }
  // The last frame's segments, those of the frame under way, and the last whole picture.
  [[nodiscard]] const vector_display::Screen& screen() const;
  // The last frame's 960 samples: mono, at kAudioRate.
  [[nodiscard]] std::span<const std::int16_t> frame_audio() const;
  [[nodiscard]] std::uint64_t segment_count() const;  // Lit segments since power-on.
  void set_beam_drift(bool enabled);                  // Starts off.
  // For those who do not stop at each frame: once enabled, the output of finished frames gathers
  // until a take appends it to `out`. Output left for over ten emulated seconds is dropped.
  void set_segments_enabled(bool enabled);
  void take_segments(std::vector<vector_display::Segment>& out);
  void set_audio_enabled(bool enabled);
  void take_audio(std::vector<std::int16_t>& out);

  // --- State.
  [[nodiscard]] const MachineState& state() const;
  // Takes a state() of a machine with the same BIOS and cartridge.
  void restore(const MachineState& state);
  // The portable, versioned form, for files. It carries the BIOS and the Forth cartridge's ROM,
  // so it still runs exactly in a release that has changed them. The attachment is the host's
  // own, and state_attachment() in state_format.hpp gives it back.
  [[nodiscard]] std::vector<std::uint8_t> save_state(
      std::span<const std::uint8_t> attachment = {}) const;
  // The same without any ROM, for rewind. The few fields that vary in length come last, so
  // successive snapshots differ in few bytes.
  [[nodiscard]] std::vector<std::uint8_t> snapshot() const;
  // Reads either form. Throws MachineError, and changes nothing, if the bytes are damaged, are of
  // a later version, or were saved with another cartridge.
  void load_state(std::span<const std::uint8_t> bytes);

 private:
  std::unique_ptr<Console> console_;
};

}  // namespace forthrex
