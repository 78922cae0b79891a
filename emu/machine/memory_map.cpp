#include "emu/machine/memory_map.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/machine/hash.hpp"

namespace forthrex {
namespace {

constexpr std::size_t kPageSize = 256;
constexpr unsigned kRamPage = 0xC8;
constexpr unsigned kViaPage = 0xD0;
constexpr unsigned kBiosPage = 0xE0;
constexpr std::uint8_t kForthRam = 0x80;  // No lower page number selects RAM.

// Polar Rescue and Mine Storm both read the empty slot, and this value suits them.
constexpr std::uint8_t kEmptySlot = 0x01;
constexpr std::uint8_t kErased = 0xFF;

template <std::size_t Size>
constexpr std::array<std::uint8_t, Size> filled(std::uint8_t value) {
  std::array<std::uint8_t, Size> bytes{};
  bytes.fill(value);
  return bytes;
}
constexpr auto kEmptyPage = filled<kPageSize>(kEmptySlot);
constexpr auto kErasedPage = filled<kForthPageSize>(kErased);

std::size_t padded_size(Mapper mapper, std::size_t size) {
  switch (mapper) {
    case Mapper::Banked64: return 0x10000;
    case Mapper::Banked256: return 0x40000;
    case Mapper::Forth: return (size + kForthPageSize - 1) / kForthPageSize * kForthPageSize;
    default: return MemoryMap::kSlotPages * kPageSize;
  }
}

// Written out as one store for each page, since the Forth switches a window thousands of times a
// frame. Null memory traps the pages.
template <std::size_t Count, class Byte>
void fill_pages(Byte** first, Byte* memory) {
  [&]<std::size_t... Page>(std::index_sequence<Page...>) {
    if (memory == nullptr) {
      ((first[Page] = nullptr), ...);
    } else {
      ((first[Page] = memory + Page * kPageSize), ...);
    }
  }
  (std::make_index_sequence<Count>{});
}

}  // namespace

Roms::Roms(std::span<const std::uint8_t> bios_image, Cartridge cartridge_in_slot, Revision model)
    : kind(cartridge_in_slot.kind),
      layout(ForthLayout::of(cartridge_in_slot.image)),
      revision(model),
      image_size(cartridge_in_slot.image.size()),
      bios_hash(hash_bytes(bios_image)),
      cartridge_hash(hash_bytes(cartridge_in_slot.image)) {
  if (bios_image.size() != kBiosSize) {
    throw MachineError(
        fmt::format("a BIOS has {} bytes, and this has {}", kBiosSize, bios_image.size()));
  }
  check_cartridge(cartridge_in_slot);
  std::copy(bios_image.begin(), bios_image.end(), bios.begin());
  if (revision != Revision::kFirst) {
    const std::size_t bank_size = kind.mapper == Mapper::Banked64 ? 0x8000 : 0x10000;
    while (bank_mask != 0 && image_size <= (bank_mask / 2 + 1) * bank_size) bank_mask /= 2;
  }
  cartridge = std::move(cartridge_in_slot.image);
  cartridge.resize(padded_size(kind.mapper, image_size),
                   kind.mapper == Mapper::Forth ? kErased : kEmptySlot);
}

MemoryMap::MemoryMap(MachineState& state, std::shared_ptr<Roms> roms)
    : state_(state), roms_(std::move(roms)) {
  map_all();
}

MemoryMap::MemoryMap(MachineState& state, const MemoryMap& other)
    : state_(state),
      roms_(other.rom_writable_ ? std::make_shared<Roms>(*other.roms_) : other.roms_),
      bank_(other.bank_),
      bank_changing_(other.bank_changing_),
      rom_writable_(other.rom_writable_) {
  map_all();
}

void MemoryMap::set_roms(std::shared_ptr<Roms> roms) {
  roms_ = std::move(roms);
  rom_writable_ = false;
  bank_ = 0;
  bank_changing_ = false;
  map_all();
}

void MemoryMap::set_rom_writable(bool writable) {
  if (roms_->kind.mapper != Mapper::Forth || writable == rom_writable_) return;
  if (writable) {
    roms_ = std::make_shared<Roms>(*roms_);
    roms_->image_size = roms_->layout.rom_size();
    roms_->cartridge.resize(roms_->image_size, kErased);
  } else {
    roms_->cartridge_hash = hash_bytes(roms_->cartridge);
  }
  rom_writable_ = writable;
  map_all();
}

std::uint8_t* MemoryMap::writable_forth_page(std::uint8_t number) const {
  const ForthPage page = roms_->layout.page(number);
  if (page.ram) return &state_.cartridge_ram[page.offset()];
  return rom_writable_ ? &roms_->cartridge[page.offset()] : nullptr;
}

const std::uint8_t* MemoryMap::forth_page(std::uint8_t number) const {
  const ForthPage page = roms_->layout.page(number);
  const std::size_t offset = page.offset();
  if (page.ram) return &state_.cartridge_ram[offset];
  return offset < roms_->cartridge.size() ? &roms_->cartridge[offset] : kErasedPage.data();
}

std::uint8_t* MemoryMap::ram(unsigned page) const {
  const Mapper mapper = roms_->kind.mapper;
  if (page >= kBiosPage) return nullptr;
  if (page >= kRamPage) return (page & 8) != 0 ? &state_.ram[page % 4 * kPageSize] : nullptr;
  if (mapper == Mapper::Forth) {
    if (page == kForthRegisterPage) return nullptr;
    if (page > kForthRegisterPage) {
      return &state_.forth.ram[(page - kForthRegisterPage - 1) * kPageSize];
    }
    std::uint8_t* window = writable_forth_page(state_.forth.windows[page / kWindowPages]);
    return window == nullptr ? nullptr : window + page % kWindowPages * kPageSize;
  }
  const std::size_t offset = (page - (mapper == Mapper::Ram2000 ? 0x20 : 0x80)) * kPageSize;
  return offset < state_.cartridge_ram.size() ? &state_.cartridge_ram[offset] : nullptr;
}

const std::uint8_t* MemoryMap::slot_rom(unsigned page) const {
  const std::size_t offset = page * kPageSize;
  switch (roms_->kind.mapper) {
    case Mapper::Forth:
      return forth_page(state_.forth.windows[page / kWindowPages]) + offset % kForthPageSize;
    case Mapper::Banked64:
      return page < 0x80 ? &roms_->cartridge[bank_ * std::size_t{0x8000} + offset]
                         : kEmptyPage.data();
    default: {
      const std::uint8_t* rewritten = state_.flash.rewritten(image_offset(offset));
      return rewritten != nullptr ? rewritten : &roms_->cartridge[image_offset(offset)];
    }
  }
}

const std::uint8_t* MemoryMap::memory(unsigned page) const {
  if (const std::uint8_t* bytes = ram(page)) return bytes;
  if (page < kSlotPages) return slot_rom(page);
  if (page >= kBiosPage) return &roms_->bios[(page - kBiosPage) * kPageSize];
  return page < kRamPage ? kErasedPage.data() : nullptr;
}

void MemoryMap::map_page(unsigned page) {
  const CartridgeKind kind = roms_->kind;
  const auto& guards = state_.forth.guards;
  const bool registers = (page >= kViaPage && page < kBiosPage) ||
                         (kind.mapper == Mapper::Forth && page == kForthRegisterPage) ||
                         (kind.vecfever_serial && page == kVecFeverPage) ||
                         (bank_changing_ && page < kSlotPages) || watches(page);
  const bool reads_guarded = page != 0 && page == guards[2];
  const bool writes_guarded =
      page != 0 && std::find(guards.begin(), guards.end(), page) != guards.end();
  readable_[page] = registers || reads_guarded ? nullptr : memory(page);
  writable_[page] = registers || writes_guarded ? nullptr : ram(page);
}

void MemoryMap::map_all() {
  for (unsigned page = 0; page < kPages; ++page) map_page(page);
}

void MemoryMap::watch(unsigned first, unsigned end) {
  first_watched_ = first;
  end_of_watched_ = end;
  map_all();
}

void MemoryMap::set_window(unsigned window, std::uint8_t number) {
  const std::uint8_t old = std::exchange(state_.forth.windows[window], number);
  if (old == number) return;
  const unsigned first = window * kWindowPages;
  fill_pages<kWindowPages>(&readable_[first], forth_page(number));
  if (old >= kForthRam || number >= kForthRam || rom_writable_) {
    fill_pages<kWindowPages>(&writable_[first], writable_forth_page(number));
  }
  for (const unsigned guard : state_.forth.guards) {
    if (guard / kWindowPages == window) map_page(guard);
  }
  if (first_watched_ < kSlotPages) map_all();
}

void MemoryMap::set_bank(unsigned bank, bool changing) {
  bank &= roms_->bank_mask;
  if (bank == bank_ && changing == bank_changing_) return;
  bank_ = bank;
  bank_changing_ = changing;
  constexpr unsigned kSectorPages = Flash::kSectorSize / kPageSize;
  const unsigned pages = roms_->kind.mapper == Mapper::Banked64 ? 0x80 : kSlotPages;
  for (unsigned page = 0; page < pages; page += kSectorPages) {
    fill_pages<kSectorPages>(&readable_[page], changing ? nullptr : slot_rom(page));
  }
  map_page(kVecFeverPage);
  if (first_watched_ < kSlotPages) map_all();
}

}  // namespace forthrex
