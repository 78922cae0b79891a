#include "cpu6809/source_writer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "cpu6809/disassembler.hpp"

namespace forthrex::cpu6809 {
namespace {

constexpr std::size_t kDataPerLine = 8;

class SourceWriter {
 public:
  SourceWriter(std::span<const std::uint8_t> bytes, const SourceLayout& layout)
      : bytes_(bytes), layout_(layout), names_(layout.names) {}

  std::string write() {
    write_equates();
    for (std::size_t offset = 0; offset < layout_.data_size; offset += kDataPerLine) {
      write_data(offset, std::min(kDataPerLine, layout_.data_size - offset));
    }
    for (std::size_t offset = layout_.data_size; offset < bytes_.size();) {
      offset += write_instruction(offset);
    }
    return std::move(text_);
  }

 private:
  [[nodiscard]] std::uint16_t address(std::size_t offset) const {
    return static_cast<std::uint16_t>(layout_.origin + offset);
  }

  [[nodiscard]] std::string name(std::uint16_t target) const {
    const auto found = names_.find(target);
    if (found == names_.end()) return {};
    return fmt::format("{}{}", layout_.local_names ? "." : "", found->second);
  }

  // Also names the instructions that others refer to.
  void write_equates() {
    std::set<std::uint16_t> starts;
    std::set<std::uint16_t> targets;
    for (std::size_t offset = layout_.data_size; offset < bytes_.size();) {
      const Disassembly instruction = disassemble(bytes_.subspan(offset), address(offset));
      starts.insert(address(offset));
      if (instruction.target) targets.insert(*instruction.target);
      offset += instruction.size;
    }
    for (const std::uint16_t target : targets) {
      if (starts.contains(target)) {
        names_.emplace(target, fmt::format("L{:04X}", target));
      } else if (names_.contains(target)) {
        text_ += fmt::format("{:15} equ   ${:04X}\n", name(target), target);
      }
    }
  }

  void write_data(std::size_t offset, std::size_t size) {
    std::string values;
    std::string characters;
    for (const std::uint8_t byte : bytes_.subspan(offset, size)) {
      values += fmt::format("{}${:02X}", values.empty() ? "" : ",", byte);
      characters += byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : '.';
    }
    write_line("", "fcb   " + values, offset, characters);
  }

  std::size_t write_instruction(std::size_t offset) {
    const Disassembly instruction =
        disassemble(bytes_.subspan(offset), address(offset),
                    [this](std::uint16_t target) { return name(target); });
    std::string code;
    for (const std::uint8_t byte : bytes_.subspan(offset, instruction.size)) {
      code += fmt::format("{}{:02X}", code.empty() ? "" : " ", byte);
    }
    write_line(name(address(offset)), instruction.text(), offset, code);
    return instruction.size;
  }

  void write_line(std::string_view label, std::string_view statement, std::size_t offset,
                  std::string_view note) {
    text_ += fmt::format("{:15} {:37} ; {:04X}  {}\n", label, statement, address(offset), note);
  }

  std::span<const std::uint8_t> bytes_;
  const SourceLayout& layout_;
  std::map<std::uint16_t, std::string> names_;
  std::string text_;
};

}  // namespace

bool is_plain_name(std::string_view name) {
  constexpr std::string_view kLetters =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_.0123456789";
  // A name such as L0123 may be made up for another address.
  const bool made_up = name.size() == 5 && name[0] == 'L' &&
                       name.find_first_not_of("0123456789ABCDEF", 1) == std::string_view::npos;
  return !name.empty() && kLetters.find(name[0]) < kLetters.find('.') &&
         name.find_first_not_of(kLetters) == std::string_view::npos && !made_up;
}

std::string write_source(std::span<const std::uint8_t> bytes, const SourceLayout& layout) {
  return SourceWriter(bytes, layout).write();
}

}  // namespace forthrex::cpu6809
