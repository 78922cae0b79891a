#include "emu/machine/eeprom.hpp"

#include <algorithm>

#include "emu/machine/one_wire.hpp"

namespace forthrex {
namespace {

using namespace one_wire;

// The data sheets ask for a reset of 480 us, and allow a bit no more than 120.
constexpr Cycles kReset = microseconds(300);
constexpr Cycles kPresenceDelay = microseconds(30);
constexpr Cycles kPresence = microseconds(120);
constexpr Cycles kSample = microseconds(30);

constexpr std::uint8_t kReadRom = 0x33;
constexpr std::uint8_t kMatchRom = 0x55;
constexpr std::uint8_t kSkipRom = 0xCC;
constexpr std::uint8_t kResume = 0xA5;
constexpr std::uint8_t kSearchRom = 0xF0;

constexpr unsigned kRomBytes = 8;
constexpr std::uint8_t kCopyKey = 0xA5;  // DS2430A
// The factory byte leaves the two after it to the user.
constexpr std::array<std::uint8_t, 8> kNewRegisters{0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x55, 0xFF, 0xFF};

}  // namespace

OneWireEeprom::OneWireEeprom(Eeprom model, Revision revision)
    : model_(model), exact_(revision != Revision::kFirst), status_(exact_ ? kPartial : 0) {
  memory_.fill(0xFF);
  std::copy(kNewRegisters.begin(), kNewRegisters.end(), &memory_[kDataSize]);
  scratchpad_.fill(0xFF);
}

std::size_t OneWireEeprom::size() const {
  if (model_ == Eeprom::Ds2430a) return scratchpad_.size();
  return model_ == Eeprom::Ds2431 ? kDataSize : 0;
}

std::span<const std::uint8_t> OneWireEeprom::memory() const {
  const bool as_new = model_ != Eeprom::Ds2431 ||
                      std::equal(kNewRegisters.begin(), kNewRegisters.end(), &memory_[kDataSize]);
  return {memory_.data(), as_new ? size() : memory_.size()};
}

bool OneWireEeprom::load(std::span<const std::uint8_t> bytes) {
  if (bytes.size() != size() && (model_ != Eeprom::Ds2431 || bytes.size() != memory_.size())) {
    return false;
  }
  std::copy(kNewRegisters.begin(), kNewRegisters.end(), &memory_[kDataSize]);
  std::copy(bytes.begin(), bytes.end(), memory_.begin());
  return true;
}

bool OneWireEeprom::valid() const {
  return phase_ <= Phase::kSearchRom && bits_ < 8 && fell_at_ >= 0;
}

void OneWireEeprom::drive(Cycles now, bool level) {
  if (size() == 0) return;
  if (!level) {
    fell_at_ = now;
    if (sending_ && (shifter_ & 1) == 0 && now >= busy_until_) {
      low_from_ = now;
      low_until_ = now + kSample;
    }
  } else if (now < busy_until_) {
    return;
  } else if (now - fell_at_ >= kReset) {
    low_from_ = now + kPresenceDelay;
    low_until_ = low_from_ + kPresence;
    phase_ = Phase::kRomCommand;
    bits_ = 0;
    sending_ = false;
  } else if (phase_ == Phase::kSearchRom) {
    search(now - fell_at_ < kSample);
  } else if (phase_ != Phase::kIdle) {
    shifter_ = static_cast<std::uint8_t>(shifter_ >> 1 | (now - fell_at_ < kSample ? 0x80 : 0));
    if (++bits_ < 8) return;
    bits_ = 0;
    sending_ = false;
    end_byte(now, shifter_);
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
    phase_ = Phase::kIdle;
  }
}

void OneWireEeprom::begin_rom_command(std::uint8_t command) {
  count_ = 0;
  phase_ = Phase::kIdle;
  if (command == kResume) {
    if (!exact_ || (selected_ && model_ == Eeprom::Ds2431)) phase_ = Phase::kCommand;
    return;
  }
  selected_ = false;
  if (command == kSkipRom) phase_ = Phase::kCommand;
  if (command == kMatchRom) phase_ = Phase::kMatchRom;
  if (command == kReadRom) phase_ = Phase::kReadRom;
  if (command == kSearchRom && exact_) phase_ = Phase::kSearchRom;
  if (phase_ == Phase::kReadRom || phase_ == Phase::kSearchRom) send(rom_byte(0));
}

// For each bit of its ROM the chip sends the bit and its complement, and the program must send the
// bit back. This is the end of one of those three slots.
void OneWireEeprom::search(bool bit) {
  const auto rom_bit = [this] { return rom_byte(count_ / 8) >> count_ % 8 & 1U; };
  sending_ = false;
  if (++bits_ == 1) return send(rom_bit() ^ 1);
  if (bits_ == 2) return;
  bits_ = 0;
  if (bit != (rom_bit() != 0)) {
    phase_ = Phase::kIdle;
  } else if (++count_ < 8 * kRomBytes) {
    send(rom_bit());
  } else {
    selected_ = true;
    phase_ = Phase::kCommand;
  }
}

void OneWireEeprom::end_byte(Cycles now, std::uint8_t byte) {
  switch (phase_) {
    case Phase::kRomCommand: return begin_rom_command(byte);
    case Phase::kReadRom:
      if (++count_ < kRomBytes) return send(rom_byte(count_));
      phase_ = Phase::kCommand;
      return;
    case Phase::kMatchRom:
      if (byte != rom_byte(count_)) {
        phase_ = Phase::kIdle;
      } else if (++count_ >= kRomBytes) {
        selected_ = true;
        phase_ = Phase::kCommand;
      }
      return;
    case Phase::kCommand:
      phase_ = Phase::kTransfer;
      command_ = byte;
      count_ = 0;
      crc_ = crc16(0, byte);
      break;
    default: ++count_; break;
  }
  if (model_ == Eeprom::Ds2430a) {
    transfer_ds2430a(byte);
  } else {
    transfer_ds2431(now, byte);
  }
}

// Its scratchpad is as large as its memory, and a command is followed by an address or a key.
void OneWireEeprom::transfer_ds2430a(std::uint8_t byte) {
  if (count_ == 0) {
    if (command_ == kReadMemory) std::copy_n(memory_.begin(), size(), scratchpad_.begin());
    return;
  }
  if (count_ == 1) address_ = byte;
  if (command_ == kReadMemory || command_ == kReadScratchpad) {
    send(scratchpad_[address_++ % scratchpad_.size()]);
  } else if (command_ == kWriteScratchpad) {
    if (count_ > 1) scratchpad_[address_++ % scratchpad_.size()] = byte;
  } else {
    if (command_ == kCopyScratchpad && byte == kCopyKey) {
      std::copy(scratchpad_.begin(), scratchpad_.end(), memory_.begin());
      ++writes_;
    }
    phase_ = Phase::kIdle;
  }
}

}  // namespace forthrex
