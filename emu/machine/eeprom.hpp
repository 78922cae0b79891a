// The DS2430A and DS2431 one-wire EEPROMs. The program pulls the line low to start each bit:
// briefly for a 1 or to read, and longer for a 0. The chip answers a 0 by holding the line low
// itself. The DS2430A's application register and the DS2431's write protection are left out.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "emu/machine/cartridge.hpp"
#include "emu/machine/time.hpp"

namespace forthrex {

class OneWireEeprom {
 public:
  explicit OneWireEeprom(Eeprom model = Eeprom::None);

  // The level that the program drives changes.
  void drive(Cycles now, bool level);
  [[nodiscard]] bool pulls_low(Cycles now) const { return now >= low_from_ && now < low_until_; }

  [[nodiscard]] std::span<const std::uint8_t> memory() const { return {memory_.data(), size()}; }
  [[nodiscard]] std::span<std::uint8_t> memory() { return {memory_.data(), size()}; }
  [[nodiscard]] std::uint32_t writes() const { return writes_; }

  template <class V>
  void visit(V& v) {
    v(memory_, scratchpad_, writes_, fell_at_, low_from_, low_until_, phase_, command_, count_,
      shifter_, bits_, sending_, address_, status_, crc_);
  }
  [[nodiscard]] bool valid() const;

 private:
  enum class Phase : std::uint8_t { Idle, RomCommand, ReadRom, MatchRom, Command, Transfer };

  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] std::uint8_t rom_byte(unsigned index) const;
  void send(unsigned byte);
  void send_checked(unsigned byte);
  void send_crc(unsigned index);
  void end_byte(std::uint8_t byte);
  void transfer_ds2430a(std::uint8_t byte);
  void transfer_ds2431(std::uint8_t byte);
  [[nodiscard]] std::uint8_t authorisation(unsigned index) const;

  Eeprom model_;
  std::array<std::uint8_t, 128> memory_{};
  std::array<std::uint8_t, 32> scratchpad_{};
  std::uint32_t writes_ = 0;
  Cycles fell_at_ = 0;
  Cycles low_from_ = 0;
  Cycles low_until_ = 0;
  Phase phase_ = Phase::Idle;
  std::uint8_t command_ = 0;
  std::uint16_t count_ = 0;  // Bytes since the command.
  std::uint8_t shifter_ = 0;
  std::uint8_t bits_ = 0;
  bool sending_ = false;
  std::uint16_t address_ = 0;
  std::uint8_t status_ = 0;  // The DS2431's E/S register.
  std::uint16_t crc_ = 0;
};

}  // namespace forthrex
