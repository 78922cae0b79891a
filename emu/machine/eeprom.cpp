#include "emu/machine/eeprom.hpp"

#include <algorithm>

namespace forthrex {
namespace {

constexpr Cycles microseconds(Cycles count) { return count * 3 / 2; }
// The data sheets ask for a reset of 480 us, and allow a bit no more than 120.
constexpr Cycles kReset = microseconds(300);
constexpr Cycles kPresenceDelay = microseconds(30);
constexpr Cycles kPresence = microseconds(120);
constexpr Cycles kSample = microseconds(30);

constexpr std::uint8_t kReadRom = 0x33;
constexpr std::uint8_t kMatchRom = 0x55;
constexpr std::uint8_t kSkipRom = 0xCC;
constexpr std::uint8_t kResume = 0xA5;
constexpr std::uint8_t kWriteScratchpad = 0x0F;
constexpr std::uint8_t kReadScratchpad = 0xAA;
constexpr std::uint8_t kCopyScratchpad = 0x55;
constexpr std::uint8_t kReadMemory = 0xF0;

constexpr unsigned kRomBytes = 8;
constexpr std::uint8_t kCopyKey = 0xA5;  // DS2430A
constexpr unsigned kRow = 8;             // DS2431
constexpr std::uint8_t kPartial = 0x20;
constexpr std::uint8_t kCopied = 0x80;

constexpr unsigned crc_step(unsigned crc, unsigned byte, unsigned polynomial) {
  crc ^= byte;
  for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ ((crc & 1) != 0 ? polynomial : 0);
  return crc;
}

constexpr std::uint16_t crc16(unsigned crc, unsigned byte) {
  return static_cast<std::uint16_t>(crc_step(crc, byte, 0xA001));
}

}  // namespace

OneWireEeprom::OneWireEeprom(Eeprom model) : model_(model) {
  memory_.fill(0xFF);
  scratchpad_.fill(0xFF);
}

std::size_t OneWireEeprom::size() const {
  if (model_ == Eeprom::Ds2430a) return scratchpad_.size();
  return model_ == Eeprom::Ds2431 ? memory_.size() : 0;
}

bool OneWireEeprom::valid() const {
  return phase_ <= Phase::Transfer && bits_ < 8 && fell_at_ >= 0;
}

void OneWireEeprom::drive(Cycles now, bool level) {
  if (size() == 0) return;
  if (!level) {
    fell_at_ = now;
    if (sending_ && (shifter_ & 1) == 0) {
      low_from_ = now;
      low_until_ = now + kSample;
    }
  } else if (now - fell_at_ >= kReset) {
    low_from_ = now + kPresenceDelay;
    low_until_ = low_from_ + kPresence;
    phase_ = Phase::RomCommand;
    bits_ = 0;
    sending_ = false;
  } else if (phase_ != Phase::Idle) {
    shifter_ = static_cast<std::uint8_t>(shifter_ >> 1 | (now - fell_at_ < kSample ? 0x80 : 0));
    if (++bits_ < 8) return;
    bits_ = 0;
    sending_ = false;
    end_byte(shifter_);
  }
}

// The family code, serial number 1, and their CRC.
std::uint8_t OneWireEeprom::rom_byte(unsigned index) const {
  std::array<std::uint8_t, kRomBytes> rom{0x2D, 1};
  if (model_ == Eeprom::Ds2430a) rom[0] = 0x14;
  for (unsigned i = 0; i + 1 < kRomBytes; ++i) {
    rom.back() = static_cast<std::uint8_t>(crc_step(rom.back(), rom[i], 0x8C));
  }
  return rom[index % kRomBytes];
}

void OneWireEeprom::send(unsigned byte) {
  shifter_ = static_cast<std::uint8_t>(byte);
  sending_ = true;
}

void OneWireEeprom::send_checked(unsigned byte) {
  crc_ = crc16(crc_, byte);
  send(byte);
}

void OneWireEeprom::send_crc(unsigned index) {
  if (index < 2) {
    send(~unsigned{crc_} >> 8 * index);
  } else {
    phase_ = Phase::Idle;
  }
}

void OneWireEeprom::end_byte(std::uint8_t byte) {
  switch (phase_) {
    case Phase::RomCommand:
      count_ = 0;
      phase_ = byte == kSkipRom || byte == kResume ? Phase::Command : Phase::Idle;
      if (byte == kMatchRom) phase_ = Phase::MatchRom;
      if (byte == kReadRom) {
        phase_ = Phase::ReadRom;
        send(rom_byte(0));
      }
      return;
    case Phase::ReadRom:
      if (++count_ < kRomBytes) return send(rom_byte(count_));
      phase_ = Phase::Command;
      return;
    case Phase::MatchRom:
      if (byte != rom_byte(count_)) {
        phase_ = Phase::Idle;
      } else if (++count_ >= kRomBytes) {
        phase_ = Phase::Command;
      }
      return;
    case Phase::Command:
      phase_ = Phase::Transfer;
      command_ = byte;
      count_ = 0;
      crc_ = crc16(0, byte);
      break;
    default: ++count_; break;
  }
  if (model_ == Eeprom::Ds2430a) {
    transfer_ds2430a(byte);
  } else {
    transfer_ds2431(byte);
  }
}

// Its scratchpad is as large as its memory, and a command is followed by an address or a key.
void OneWireEeprom::transfer_ds2430a(std::uint8_t byte) {
  if (count_ == 0) {
    if (command_ == kReadMemory) std::ranges::copy(memory(), scratchpad_.begin());
    return;
  }
  if (count_ == 1) address_ = byte;
  if (command_ == kReadMemory || command_ == kReadScratchpad) {
    send(scratchpad_[address_++ % scratchpad_.size()]);
  } else if (command_ == kWriteScratchpad) {
    if (count_ > 1) scratchpad_[address_++ % scratchpad_.size()] = byte;
  } else {
    if (command_ == kCopyScratchpad && byte == kCopyKey) {
      std::ranges::copy(scratchpad_, memory_.begin());
      ++writes_;
    }
    phase_ = Phase::Idle;
  }
}

// TA1, TA2 and E/S, which the program reads back and must repeat to copy the scratchpad.
std::uint8_t OneWireEeprom::authorisation(unsigned index) const {
  return index < 2 ? static_cast<std::uint8_t>(address_ >> 8 * index) : status_;
}

// Its scratchpad is one row of 8 bytes, and addresses have two bytes.
void OneWireEeprom::transfer_ds2431(std::uint8_t byte) {
  const unsigned count = count_;
  if (command_ == kWriteScratchpad || command_ == kReadMemory) {
    if (count == 1) address_ = byte;
    if (count == 2) address_ = static_cast<std::uint16_t>(address_ | byte << 8);
  }
  const unsigned offset = address_ % kRow + count - 3;  // In the scratchpad, once count is 3.
  switch (command_) {
    case kWriteScratchpad:
      if (count == 0) return;
      if (count < 3 || offset < kRow) crc_ = crc16(crc_, byte);
      if (count < 3) {
        status_ = kPartial;
        return;
      }
      if (offset < kRow) {
        scratchpad_[offset] = byte;
        status_ = static_cast<std::uint8_t>(offset | (offset + 1 < kRow ? kPartial : 0));
      }
      if (offset + 1 >= kRow) send_crc(offset + 1 - kRow);
      return;
    case kReadScratchpad:
      if (count < 3) return send_checked(authorisation(count));
      if (offset <= status_ % kRow) return send_checked(scratchpad_[offset]);
      return send_crc(offset - status_ % kRow - 1);
    case kCopyScratchpad:
      if (count >= 1 && count <= 3 && byte != authorisation(count - 1)) break;
      if (count == 3) {
        if ((status_ & kPartial) != 0 || address_ % kRow != 0 || address_ >= memory_.size()) break;
        std::copy_n(scratchpad_.begin(), kRow, memory_.begin() + address_);
        status_ |= kCopied;
        ++writes_;
      }
      if (count >= 3) send(0xAA);
      return;
    case kReadMemory:
      if (count < 2) return;
      if (address_ >= memory_.size()) break;
      return send(memory_[address_++]);
    default: break;
  }
  phase_ = Phase::Idle;
}

}  // namespace forthrex
