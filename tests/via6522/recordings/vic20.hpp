// Just enough of a VIC-20 to run VIA test programs: RAM, the VIA at $9110, a raster counter, the
// debug port that takes the verdict, and the 6502 instructions that the programs use, cycle by
// cycle.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>

#include "via6522/via.hpp"

namespace forthrex::via6522 {

class Vic20 {
 public:
  // Takes a .prg file for the 8 KiB expansion.
  explicit Vic20(const std::string& program) {
    for (std::size_t i = 2; i < program.size(); ++i) {
      ram_.at(0x1201 + i - 2) = static_cast<std::uint8_t>(program[i]);
    }
  }

  // Whether the program found what its author recorded on a real chip.
  bool passes() {
    while (!verdict_ && now_ < 20'000'000) step();
    return verdict_ == 0;
  }

 private:
  std::uint8_t read(unsigned address) {
    ++now_;
    if (address >> 4 == 0x911) return via_.read(now_, address, pins_);
    return address == 0x9004 ? static_cast<std::uint8_t>(now_ / 142 % 156) : ram_[address & 0xFFFF];
  }
  void write(unsigned address, unsigned value) {
    ++now_;
    const auto byte = static_cast<std::uint8_t>(value);
    if (address >> 4 == 0x911) via_.write(now_, address, byte, pins_);
    if (address == 0x910F) verdict_ = byte;
    ram_[address & 0xFFFF] = byte;
  }
  unsigned fetch() { return read(pc_++); }
  unsigned fetch_word() {
    const unsigned low = fetch();
    return low | fetch() << 8;
  }
  void push(unsigned value) { write(0x100U + s_--, value); }
  unsigned pull() { return read(0x100U + ++s_); }
  unsigned set(unsigned value) { return result_ = value & 0xFF; }
  unsigned add(unsigned left, unsigned right, bool carry) {
    const unsigned sum = left + right + (carry ? 1 : 0);
    carry_ = sum > 0xFF;
    return set(sum);
  }

  unsigned indexed(unsigned base, unsigned index, bool writes) {
    if (writes || (base & 0xFF) + index > 0xFF) read((base & 0xFF00) | ((base + index) & 0xFF));
    return base + index;
  }
  unsigned operand_address(unsigned opcode, bool writes) {
    const unsigned index = (opcode & 0xC3) == 0x82 ? y_ : x_;
    switch (opcode >> 2 & 7) {
      case 1: return fetch();
      case 3: return fetch_word();
      case 4: {
        const unsigned pointer = fetch();
        const unsigned low = read(pointer);
        return indexed(low | read(pointer + 1) << 8, y_, writes);
      }
      case 5: ++now_; return (fetch() + index) & 0xFF;
      case 6: return indexed(fetch_word(), y_, writes);
      case 7: return indexed(fetch_word(), index, writes);
      default: return pc_++;
    }
  }
  unsigned modify(unsigned opcode, unsigned value) {
    const unsigned carry = carry_ ? 1 : 0;
    switch (opcode >> 5) {
      case 0: carry_ = value > 0x7F; return set(value << 1);
      case 1: carry_ = value > 0x7F; return set(value << 1 | carry);
      case 2: carry_ = (value & 1) != 0; return set(value >> 1);
      case 6: return set(value - 1);
      case 7: return set(value + 1);
      default: throw std::runtime_error("unknown opcode " + std::to_string(opcode));
    }
  }

  void branch(unsigned opcode) {
    const std::array flags{result_ > 0x7F, false, carry_, result_ == 0};
    const auto offset = static_cast<std::int8_t>(fetch());
    if (flags.at(opcode >> 6) != ((opcode & 0x20) != 0)) return;
    now_ += (pc_ + offset) >> 8 == pc_ >> 8 ? 1 : 2;
    pc_ += offset;
  }
  void implied(unsigned opcode) {
    ++now_;
    switch (opcode) {
      case 0x18: carry_ = false; break;
      case 0x38: carry_ = true; break;
      case 0x48: push(a_); break;
      case 0x68:
        ++now_;
        a_ = set(pull());
        break;
      case 0x88: y_ = set(y_ - 1); break;
      case 0x8A: a_ = set(x_); break;
      case 0x98: a_ = set(y_); break;
      case 0x9A: s_ = static_cast<std::uint8_t>(x_); break;
      case 0xA8: y_ = set(a_); break;
      case 0xAA: x_ = set(a_); break;
      case 0xC8: y_ = set(y_ + 1); break;
      case 0xCA: x_ = set(x_ - 1); break;
      case 0xE8: x_ = set(x_ + 1); break;
      case 0x58:
      case 0x78:
      case 0xEA: break;
      default: a_ = modify(opcode, a_); break;
    }
  }
  void memory(unsigned opcode) {
    const auto load = [&] { return read(operand_address(opcode, false)); };
    switch (opcode & 0xE3) {
      case 0x01: a_ = set(a_ | load()); break;
      case 0x21: a_ = set(a_ & load()); break;
      case 0x41: a_ = set(a_ ^ load()); break;
      case 0x61: a_ = add(a_, load(), carry_); break;
      case 0x80: write(operand_address(opcode, true), y_); break;
      case 0x81: write(operand_address(opcode, true), a_); break;
      case 0x82: write(operand_address(opcode, true), x_); break;
      case 0xA0: y_ = set(load()); break;
      case 0xA1: a_ = set(load()); break;
      case 0xA2: x_ = set(load()); break;
      case 0xC0: add(y_, load() ^ 0xFF, true); break;
      case 0xC1: add(a_, load() ^ 0xFF, true); break;
      case 0xE0: add(x_, load() ^ 0xFF, true); break;
      case 0xE1: a_ = add(a_, load() ^ 0xFF, carry_); break;
      default: {
        const unsigned address = operand_address(opcode, true);
        const unsigned value = read(address);
        write(address, value);
        write(address, modify(opcode, value));
      }
    }
  }
  void step() {
    const unsigned opcode = fetch();
    if (opcode == 0x20) {
      const unsigned target = fetch_word();
      ++now_;
      push(pc_ >> 8);
      push(pc_);
      pc_ = target;
    } else if (opcode == 0x60) {
      now_ += 3;
      pc_ = pull();
      pc_ |= pull() << 8;
    } else if (opcode == 0x4C) {
      pc_ = fetch_word();
    } else if ((opcode & 0x1F) == 0x10) {
      branch(opcode);
    } else if ((opcode & 0x0D) == 0x08) {
      implied(opcode);
    } else {
      memory(opcode);
    }
  }

  std::array<std::uint8_t, 0x10000> ram_{};
  Via via_;
  Unwired pins_;
  Cycles now_ = 0;
  std::optional<std::uint8_t> verdict_;
  unsigned pc_ = 0x120E, a_ = 0, x_ = 0, y_ = 0, result_ = 0;
  std::uint8_t s_ = 0xFF;
  bool carry_ = false;
};

}  // namespace forthrex::via6522
