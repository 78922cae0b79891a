// The DS2430A and DS2431 one-wire EEPROMs. The program pulls the line low to start each bit:
// briefly for a 1 or to read, and longer for a 0. The chip answers a 0 by holding the line low
// itself. The DS2430A's application register is left out, and so is the overdrive speed, whose
// bits are shorter than an instruction.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "emu/machine/cartridge.hpp"
#include "emu/machine/time.hpp"

namespace forthrex {

class OneWireEeprom {
 public:
  static constexpr std::size_t kDataSize = 128;  // Of the DS2431, which has 8 registers after it.

  OneWireEeprom(Eeprom model, Revision revision);

  // The level that the program drives changes.
  void drive(Cycles now, bool level);
  [[nodiscard]] bool pulls_low(Cycles now) const { return now >= low_from_ && now < low_until_; }

  // The DS2431's registers are included once they differ from a new chip's.
  [[nodiscard]] std::span<const std::uint8_t> memory() const;
  // Takes what memory() gave. Returns false, and changes nothing, if the size is wrong.
  [[nodiscard]] bool load(std::span<const std::uint8_t> bytes);
  [[nodiscard]] std::uint32_t writes() const { return writes_; }

  template <class V>
  void visit(V& v) {
    std::span<std::uint8_t> data = std::span(memory_).first(kDataSize);
    std::span<std::uint8_t> registers = std::span(memory_).subspan(kDataSize);
    v(data, scratchpad_, writes_, fell_at_, low_from_, low_until_, phase_, command_, count_,
      shifter_, bits_, sending_, address_, status_, crc_);
    if (v.version >= 2) v(registers, reading_at_, busy_until_, selected_);
  }
  [[nodiscard]] bool valid() const;

 private:
  enum class Phase : std::uint8_t {
    kIdle,
    kRomCommand,
    kReadRom,
    kMatchRom,
    kCommand,
    kTransfer,
    kSearchRom,
  };

  // --- eeprom.cpp: the line, the ROM commands and the DS2430A.
  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] std::uint8_t rom_byte(unsigned index) const;
  void send(unsigned byte);
  void send_checked(unsigned byte);
  void send_crc(unsigned index);
  void begin_rom_command(std::uint8_t command);
  void search(bool bit);
  void end_byte(Cycles now, std::uint8_t byte);
  void transfer_ds2430a(std::uint8_t byte);

  // --- ds2431.cpp
  void transfer_ds2431(Cycles now, std::uint8_t byte);
  void write_scratchpad(std::uint8_t byte);
  void read_scratchpad();
  void copy_scratchpad(Cycles now, std::uint8_t byte);
  void read_memory(std::uint8_t byte);
  [[nodiscard]] std::uint8_t authorisation(unsigned index) const;
  [[nodiscard]] std::uint8_t as_protected(unsigned address, std::uint8_t byte) const;
  [[nodiscard]] bool may_copy() const;

  Eeprom model_;
  // The first revision has no registers, programming time or Search ROM, takes Resume for Skip
  // ROM, and reads memory through the target address.
  bool exact_;
  std::array<std::uint8_t, kDataSize + 8> memory_{};
  std::array<std::uint8_t, 32> scratchpad_{};
  std::uint32_t writes_ = 0;
  Cycles fell_at_ = 0;
  Cycles low_from_ = 0;
  Cycles low_until_ = 0;
  Cycles busy_until_ = 0;  // While it programs a row, the chip is deaf.
  Phase phase_ = Phase::kIdle;
  bool selected_ = false;  // By Match ROM or Search ROM, which Resume repeats.
  std::uint8_t command_ = 0;
  std::uint16_t count_ = 0;  // Bytes since the command, or bits in a search.
  std::uint8_t shifter_ = 0;
  std::uint8_t bits_ = 0;
  bool sending_ = false;
  std::uint16_t address_ = 0;
  std::uint16_t reading_at_ = 0;
  std::uint8_t status_ = 0;  // The DS2431's E/S register.
  std::uint16_t crc_ = 0;
};

}  // namespace forthrex
