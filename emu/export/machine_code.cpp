#include "emu/export/machine_code.hpp"

#include "cpu6809/disassembler.hpp"

namespace forthrex::exporting {
namespace {

using cpu6809::AddressingMode;

constexpr int kPulledPc = 0x80;
constexpr int kFarCallData = 3;

// Where a word's machine code starts, if it has any of its own.
std::optional<Address> entry_of(const Word& word, const Compilation& compilation,
                                const System& system) {
  if (word.size == 0) return std::nullopt;
  if (word.kind == system["constant-kind"]) {  // Only a LABEL has code at its value.
    const bool label = word.page != 0 || word.data == word.code + 5;
    return label ? std::optional(word.data) : std::nullopt;
  }
  if (word.page != 0 || word.kind == system["indirect-kind"] ||
      word.kind == system["direct-kind"]) {
    return std::nullopt;
  }
  // An indirect-threaded primitive starts with the address of its code.
  return compilation.cell(word.code) == word.code + 2 ? word.code + 2 : word.code;
}

}  // namespace

bool Instruction::is_branch() const {
  return mode == AddressingMode::kRelative8 || mode == AddressingMode::kRelative16;
}

bool Instruction::is_call() const {
  return mnemonic == "jsr" || mnemonic == "bsr" || mnemonic == "lbsr";
}

bool Instruction::is_jump() const {
  return mnemonic == "jmp" || mnemonic == "bra" || mnemonic == "lbra";
}

Instruction decode(const Compilation& compilation, Address address) {
  const cpu6809::Disassembly decoded = cpu6809::disassemble(
      std::span(compilation.memory).subspan(address), static_cast<std::uint16_t>(address));
  Instruction instruction;
  instruction.start = address;
  instruction.end = address + static_cast<int>(decoded.size);
  if (decoded.opcode == nullptr) return instruction;
  instruction.mnemonic = decoded.opcode->mnemonic;
  instruction.mode = decoded.opcode->mode;
  instruction.operand = address + (decoded.opcode->code > 0xFF ? 2 : 1);
  instruction.target = decoded.target;
  return instruction;
}

std::optional<Address> successor(const Compilation& compilation, const System& system,
                                 const Instruction& instruction) {
  const std::string_view name = instruction.mnemonic;
  const bool pulls_pc =
      name.starts_with("pul") && compilation.memory[instruction.operand] >= kPulledPc;
  if (name.empty() || name == "rts" || name == "rti" || pulls_pc || instruction.is_jump() ||
      instruction.end > 0xFFFF) {
    return std::nullopt;
  }
  if (name == "jsr" && instruction.target == system["do-string"]) {
    return (instruction.end + 2 + compilation.cell(instruction.end)) & 0xFFFF;
  }
  if (name == "jsr" && instruction.target == system["far-call"]) {
    return (instruction.end + kFarCallData) & 0xFFFF;
  }
  return instruction.end;
}

Instructions find_instructions(const Compilation& compilation, const System& system) {
  Instructions found;
  for (const Word& word : compilation.words) {
    const auto entry = entry_of(word, compilation, system);
    const auto index = entry ? compilation.piece_at(*entry) : std::nullopt;
    if (!entry || !index || compilation.pieces[*index].kind != PieceKind::kCode) continue;
    for (std::vector<Address> pending{*entry}; !pending.empty();) {
      const Address address = pending.back();
      pending.pop_back();
      if (!compilation.pieces[*index].holds(address) || found.contains(address)) continue;
      const Instruction& instruction = found[address] = decode(compilation, address);
      if (instruction.is_branch() && instruction.target) pending.push_back(*instruction.target);
      if (const auto next = successor(compilation, system, instruction)) pending.push_back(*next);
    }
  }
  return found;
}

const Instruction* instruction_at(const Instructions& instructions, Address address) {
  const auto after = instructions.upper_bound(address);
  if (after == instructions.begin() || !std::prev(after)->second.holds(address)) return nullptr;
  return &std::prev(after)->second;
}

}  // namespace forthrex::exporting
