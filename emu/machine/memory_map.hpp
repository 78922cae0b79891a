// What the processor finds at each address. A table holds a pointer for each 256 bytes that are
// plain memory. The rest are trapped: registers, guarded pages, and ROM when it is written.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "emu/machine/cartridge.hpp"
#include "emu/machine/state.hpp"

namespace forthrex {

// The read-only parts, which copies of a machine share.
struct Roms {
  // Throws MachineError if either does not fit.
  Roms(std::span<const std::uint8_t> bios_image, Cartridge cartridge_in_slot, Revision model);

  std::array<std::uint8_t, kBiosSize> bios{};
  CartridgeKind kind;
  ForthLayout layout;
  Revision revision;
  // A chip that is smaller than its board lacks the high address lines, so its banks repeat.
  unsigned bank_mask = 3;
  std::size_t image_size;
  std::vector<std::uint8_t> cartridge;  // The image, padded to fill the board's address space.
  std::uint64_t bios_hash;
  std::uint64_t cartridge_hash;

  [[nodiscard]] std::span<const std::uint8_t> image() const {
    return {cartridge.data(), image_size};
  }
};

class MemoryMap {
 public:
  static constexpr unsigned kPages = 256;
  static constexpr unsigned kWindowPages = kForthPageSize / 256;
  static constexpr unsigned kSlotPages = 0xC0;
  static constexpr unsigned kForthRegisterPage = 0xC0;
  static constexpr unsigned kVecFeverPage = 0x7F;

  MemoryMap(MachineState& state, std::shared_ptr<Roms> roms);
  // A map of the same ROMs, for a copy of the other's state.
  MemoryMap(MachineState& state, const MemoryMap& other);

  // Null when the access is trapped.
  [[nodiscard]] const std::uint8_t* readable(unsigned page) const { return readable_[page]; }
  [[nodiscard]] std::uint8_t* writable(unsigned page) const { return writable_[page]; }

  // The memory that lies behind a page, trapped or not. Null if there is none.
  [[nodiscard]] const std::uint8_t* memory(unsigned page) const;
  [[nodiscard]] std::uint8_t* ram(unsigned page) const;

  // Call these when the state has changed: as a whole, or in what traps one page.
  void map_all();
  void map_page(unsigned page);

  // Traps these pages too. `end` is past the last.
  void watch(unsigned first, unsigned end);
  [[nodiscard]] bool watches(unsigned page) const {
    return page >= first_watched_ && page < end_of_watched_;
  }

  // Writes one of the Forth cartridge's window registers.
  void set_window(unsigned window, std::uint8_t number);

  // Shows this bank of a banked cartridge. While `changing`, the slot is trapped, so that each
  // access can choose the bank for its own cycle.
  void set_bank(unsigned bank, bool changing);
  // Where an address in the slot lies in a 256 KiB image.
  [[nodiscard]] std::size_t image_offset(std::size_t address) const {
    return bank_ * std::size_t{0x10000} + address;
  }

  [[nodiscard]] const Roms& roms() const { return *roms_; }
  void set_roms(std::shared_ptr<Roms> roms);
  void set_rom_writable(bool writable);
  [[nodiscard]] const std::uint8_t* forth_page(std::uint8_t number) const;

 private:
  [[nodiscard]] std::uint8_t* writable_forth_page(std::uint8_t number) const;
  [[nodiscard]] const std::uint8_t* slot_rom(unsigned page) const;

  std::array<const std::uint8_t*, kPages> readable_{};
  std::array<std::uint8_t*, kPages> writable_{};
  MachineState& state_;
  std::shared_ptr<Roms> roms_;
  unsigned bank_ = 0;
  bool bank_changing_ = false;
  bool rom_writable_ = false;
  unsigned first_watched_ = kPages;
  unsigned end_of_watched_ = kPages;
};

}  // namespace forthrex
