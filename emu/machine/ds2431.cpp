// The memory commands of the DS2431. Its scratchpad is one row of 8 bytes, and addresses have two
// bytes. The four pages of data are followed by a row of registers, and by a reserved row.
#include <algorithm>

#include "emu/machine/eeprom.hpp"
#include "emu/machine/one_wire.hpp"

namespace forthrex {
namespace {

using namespace one_wire;

constexpr unsigned kRow = 8;
constexpr unsigned kPage = 32;
constexpr unsigned kProtection = 0x80;  // A byte for each page.
constexpr unsigned kCopyProtection = 0x84;
constexpr unsigned kFactoryByte = 0x85;
constexpr unsigned kEnd = 0x90;

constexpr std::uint8_t kWriteProtected = 0x55;
constexpr std::uint8_t kEpromMode = 0xAA;  // Bits can be cleared, but not set.
constexpr std::uint8_t kCopied = 0x80;
constexpr std::uint8_t kSuccess = 0xAA;
constexpr Cycles kProgrammingTime = microseconds(10'000);

constexpr bool is_set(std::uint8_t control) {
  return control == kWriteProtected || control == kEpromMode;
}

}  // namespace

// TA1, TA2 and E/S, which the program reads back and must repeat to copy the scratchpad.
std::uint8_t OneWireEeprom::authorisation(unsigned index) const {
  return index < 2 ? static_cast<std::uint8_t>(address_ >> 8 * index) : status_;
}

// Protection acts as the scratchpad is written, so a program sees it when it reads that back.
std::uint8_t OneWireEeprom::as_protected(unsigned address, std::uint8_t byte) const {
  if (!exact_ || address >= memory_.size()) return byte;
  const std::uint8_t present = memory_[address];
  if (address < kProtection) {
    const std::uint8_t control = memory_[kProtection + address / kPage];
    if (control == kWriteProtected) return present;
    return control == kEpromMode ? present & byte : byte;
  }
  if (address < kFactoryByte) return is_set(present) ? present : byte;
  return address == kFactoryByte || memory_[kFactoryByte] == kEpromMode ? present : byte;
}

bool OneWireEeprom::may_copy() const {
  if ((status_ & kPartial) != 0 || address_ % kRow != 0) return false;
  if (address_ >= (exact_ ? kEnd : kProtection)) return false;
  if (!exact_ || !is_set(memory_[kCopyProtection])) return true;
  return address_ < kProtection && memory_[kProtection + address_ / kPage] != kWriteProtected;
}

void OneWireEeprom::write_scratchpad(std::uint8_t byte) {
  if (count_ == 0) return;
  if (count_ < 3) {
    address_ = static_cast<std::uint16_t>(count_ == 1 ? byte : address_ | byte << 8);
    crc_ = crc16(crc_, byte);
    status_ = kPartial;
    return;
  }
  const unsigned offset = address_ % kRow + count_ - 3;
  if (offset < kRow) {
    crc_ = crc16(crc_, byte);
    scratchpad_[offset] = as_protected(address_ / kRow * kRow + offset, byte);
    status_ = static_cast<std::uint8_t>(offset | (offset + 1 < kRow ? kPartial : 0));
  }
  if (offset + 1 >= kRow) send_crc(offset + 1 - kRow);
}

void OneWireEeprom::read_scratchpad() {
  if (count_ < 3) return send_checked(authorisation(count_));
  const unsigned offset = address_ % kRow + count_ - 3;
  if (offset <= status_ % kRow) return send_checked(scratchpad_[offset]);
  send_crc(offset - status_ % kRow - 1);
}

void OneWireEeprom::copy_scratchpad(Cycles now, std::uint8_t byte) {
  if (count_ == 0) return;
  if ((count_ <= 3 && byte != authorisation(count_ - 1)) || (count_ == 3 && !may_copy())) {
    phase_ = Phase::kIdle;
    return;
  }
  if (count_ == 3) {
    if (address_ < memory_.size()) std::copy_n(scratchpad_.begin(), kRow, &memory_[address_]);
    status_ |= kCopied;
    ++writes_;
    if (exact_) busy_until_ = now + kProgrammingTime;
  }
  if (count_ >= 3) send(kSuccess);
}

void OneWireEeprom::read_memory(std::uint8_t byte) {
  std::uint16_t& address = exact_ ? reading_at_ : address_;
  if (count_ == 1) address = byte;
  if (count_ == 2) address = static_cast<std::uint16_t>(address | byte << 8);
  if (count_ < 2) return;
  if (address < (exact_ ? memory_.size() : kProtection)) return send(memory_[address++]);
  phase_ = Phase::kIdle;
}

void OneWireEeprom::transfer_ds2431(Cycles now, std::uint8_t byte) {
  switch (command_) {
    case kWriteScratchpad: return write_scratchpad(byte);
    case kReadScratchpad: return read_scratchpad();
    case kCopyScratchpad: return copy_scratchpad(now, byte);
    case kReadMemory: return read_memory(byte);
    default: phase_ = Phase::kIdle;
  }
}

}  // namespace forthrex
