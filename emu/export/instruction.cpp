#include "emu/export/instruction.hpp"

#include "cpu6809/disassembler.hpp"

namespace forthrex::exporting {
namespace {

// Where a word's machine code starts, if it has any of its own.
std::optional<Address> entry_of(const Word& word, const Piece& piece, const System& system) {
  if (word.kind == system["constant-kind"]) {  // Only a LABEL has code at its value.
    return piece.holds(word.data) ? std::optional(word.data) : std::nullopt;
  }
  if (word.kind == system["indirect-kind"] || word.kind == system["direct-kind"] ||
      word.code + 2 > piece.end) {
    return word.code + 1 == piece.end ? std::optional(word.code) : std::nullopt;
  }
  // An indirect-threaded primitive starts with the address of its code.
  const bool pointer = cell_at(piece.bytes, word.code - piece.start) == word.code + 2;
  return pointer ? word.code + 2 : word.code;
}

bool stays_inside(const Instruction& instruction, const Piece& piece, const Piece* moved) {
  if (moved == nullptr || !piece.overlaid || moved->size() != piece.size()) return true;
  const int last = instruction.end - 2 - piece.start;
  const int change = cell_at(moved->bytes, last) - cell_at(piece.bytes, last);
  return change == (instruction.relative_bytes > 0 ? 0 : moved->start - piece.start);
}

}  // namespace

Instruction decode(std::span<const std::uint8_t> bytes, Address address, const System& system) {
  using cpu6809::AddressingMode;
  using cpu6809::Flow;
  using cpu6809::IndexForm;
  const cpu6809::Disassembly decoded =
      cpu6809::disassemble(bytes, static_cast<std::uint16_t>(address));
  Instruction instruction;
  instruction.start = address;
  instruction.end = address + static_cast<int>(decoded.size);
  if (decoded.opcode == nullptr) return instruction;

  const AddressingMode mode = instruction.mode = decoded.opcode->mode;
  const std::size_t operand = decoded.opcode->code > 0xFF ? 2 : 1;
  instruction.mnemonic = decoded.opcode->mnemonic;
  instruction.flow = cpu6809::flow_of(bytes[0], decoded.size > 1 ? bytes[1] : 0);
  instruction.postbyte = decoded.size > operand ? bytes[operand] : 0;
  instruction.target = decoded.target;

  const auto has_form = [&](IndexForm form) {
    return instruction.indexed() &&
           (instruction.postbyte & 0x8F) == (0x80 | static_cast<int>(form));
  };
  if (mode == AddressingMode::kRelative8 || has_form(IndexForm::kRelative8)) {
    instruction.relative_bytes = 1;
  } else if (mode == AddressingMode::kRelative16 || has_form(IndexForm::kRelative16)) {
    instruction.relative_bytes = 2;
  } else if (instruction.immediate() || instruction.extended() || has_form(IndexForm::kOffset16) ||
             has_form(IndexForm::kAbsolute)) {
    instruction.wide = cell_at(bytes, instruction.size() - 2);
  }

  if (instruction.flow == Flow::kOnward || instruction.flow == Flow::kBranch) {
    instruction.next = instruction.end;
  } else if (instruction.flow == Flow::kCall) {
    constexpr int kFarAddress = 3;
    instruction.next = instruction.end;
    if (instruction.target == system["far-call"]) *instruction.next += kFarAddress;
    if (instruction.target == system["do-string"] && bytes.size() >= decoded.size + 2) {
      *instruction.next += 2 + cell_at(bytes, instruction.size());
    }
  }
  return instruction;
}

const Instruction* instruction_at(const Instructions& instructions, Address address) {
  const auto after = instructions.upper_bound(address);
  if (after == instructions.begin() || !std::prev(after)->second.holds(address)) return nullptr;
  return &std::prev(after)->second;
}

void add_instructions(Instructions& found, Address entry, const Piece& piece, const Piece* moved,
                      const System& system) {
  for (std::vector<Address> pending{entry}; !pending.empty();) {
    const Address address = pending.back();
    pending.pop_back();
    if (!piece.holds(address) || found.contains(address)) continue;
    const Instruction& instruction = found[address] =
        decode(std::span(piece.bytes).subspan(address - piece.start), address, system);
    const auto destination = instruction.destination();
    if (destination && stays_inside(instruction, piece, moved)) pending.push_back(*destination);
    if (instruction.next) pending.push_back(*instruction.next);
  }
}

std::vector<Instructions> find_instructions(const Program& program, const Program* moved,
                                            const System& system) {
  std::vector<Instructions> all(program.pieces.size());
  for (const Word& word : program.words) {
    const PieceIndex index = word.code_piece != kNoPiece ? word.code_piece : word.data_piece;
    if (index == kNoPiece || word.size == 0 || !program.pieces[index].is_code()) continue;
    const Piece& piece = program.pieces[index];
    const Piece* other = moved != nullptr ? &moved->pieces[index] : nullptr;
    if (const auto entry = entry_of(word, piece, system)) {
      add_instructions(all[index], *entry, piece, other, system);
    }
  }
  return all;
}

}  // namespace forthrex::exporting
