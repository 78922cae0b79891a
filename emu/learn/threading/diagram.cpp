#include "emu/learn/threading/diagram.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/inspect/instruction.hpp"
#include "emu/inspect/listing.hpp"

namespace forthrex::learn {
namespace {

constexpr std::size_t kMostRoutineLines = 7;
constexpr std::size_t kMostBoxes = 2000;
constexpr int kNextSize = 4;
constexpr std::string_view kNestedSuffix = "/[:";

std::string usual_name(const std::string& name) {
  if (name == "indirect-docol" || name == "direct-docol") {
    return "DOCOL";
  }
  return name == "enter-indirect" || name == "enter-direct" ? "ENTER" : name;
}

std::string text_of_line(const inspect::ListingLine& line) {
  std::string operand = usual_name(line.operand);
  // D is the top of the stack, and is best known by that name.
  if (line.mnemonic.starts_with('p') && operand.starts_with("a,b")) {
    operand = operand.substr(2);
    operand[0] = 'd';
  }
  return operand.empty() ? line.mnemonic : line.mnemonic + " " + operand;
}

void add_boxes(const Machine& machine, const inspect::ListingLine& line, std::vector<Box>& boxes) {
  const inspect::Location at = line.location;
  if (line.mnemonic != "fdb") {
    boxes.push_back({at.address, std::nullopt, text_of_line(line)});
    return;
  }
  const std::size_t space =
      line.size > inspect::kCellSize ? line.operand.find(' ') : std::string::npos;
  boxes.push_back({at.address, cell_at(machine, at), usual_name(line.operand.substr(0, space))});
  if (space != std::string::npos) {
    const inspect::Location argument = at + inspect::kCellSize;
    const std::string meaning = line.operand.substr(space + 1);
    const bool is_value =
        meaning.starts_with('"') || meaning.find_first_not_of("-0123456789") == std::string::npos;
    boxes.push_back(
        {argument.address, cell_at(machine, argument), is_value ? meaning : "where to"});
  }
}

std::vector<Box> boxes_of_created(const Machine& machine, const inspect::Program& program,
                                  const inspect::Word& word) {
  const auto does = static_cast<std::uint16_t>(word.data - inspect::kCellSize);
  const inspect::Word* action = program.forth()->by_xt(machine.peek16(does));
  const std::uint16_t first = machine.peek16(word.data);
  return {{word.code.address, std::nullopt, "jsr do-create"},
          {does, machine.peek16(does),
           action != nullptr && !action->name.empty() ? action->name : "DOES> part"},
          {word.data, first, fmt::format("body: {}", static_cast<std::int16_t>(first))}};
}

}  // namespace

Model model_of(const inspect::Word& word) {
  if (word.kind == "indirect" || word.kind == "direct") {
    return word.kind == "direct" ? Model::Direct : Model::Indirect;
  }
  return word.kind == "subroutine" ? Model::Subroutine : Model::Native;
}

std::optional<std::size_t> Diagram::row_of(std::uint16_t address) const {
  const auto found = std::ranges::find(boxes, address, &Box::address);
  return found == boxes.end() ? std::nullopt
                              : std::optional(static_cast<std::size_t>(found - boxes.begin()));
}

std::string title_of(const Machine& machine, const inspect::Program& program,
                     const inspect::Symbol& symbol) {
  if (!symbol.name.ends_with(kNestedSuffix)) {
    return usual_name(symbol.name);
  }
  const bool is_does =
      std::ranges::any_of(program.forth()->words(), [&](const inspect::Word& word) {
        return !word.in_rom && word.kind == "created" &&
               machine.peek16(static_cast<std::uint16_t>(word.data - inspect::kCellSize)) ==
                   symbol.start.address;
      });
  return (is_does ? "DOES> in " : "[: in ") +
         symbol.name.substr(0, symbol.name.size() - kNestedSuffix.size());
}

Diagram draw_up(const Machine& machine, const inspect::Program& program,
                const inspect::Symbol& symbol) {
  Diagram diagram{title_of(machine, program, symbol), Model::Native, 0, {}};
  const inspect::Word* word = program.forth()->by_token(symbol.token);
  if (word == nullptr) {
    return diagram;
  }
  diagram.model = model_of(*word);
  if (word->kind == "created") {
    diagram.boxes = boxes_of_created(machine, program, *word);
    diagram.bytes = word->size;
    return diagram;
  }
  diagram.bytes = symbol.role == inspect::Role::List ? std::max(word->data - word->code.address, 0)
                  : word->size > 0                   ? word->size
                                                     : symbol.size;
  for (int offset = 0; offset < diagram.bytes && diagram.boxes.size() < kMostBoxes;) {
    inspect::ListingLine line = list_line(machine, program, word->code + offset);
    if (diagram.model == Model::Indirect && diagram.boxes.size() == 1) {
      const inspect::Symbol* runs = program.symbols().containing({cell_at(machine, line.location)});
      line.mnemonic = "fdb";
      line.operand = runs != nullptr ? runs->name : "code field";
      line.size = inspect::kCellSize;
    }
    add_boxes(machine, line, diagram.boxes);
    for (const inspect::Spot& spot : program.source_map().starting_at(line.location)) {
      if (std::string& source = diagram.boxes.back().source;
          diagram.model == Model::Native && spot.stop && !spot.compiles.empty()) {
        source += (source.empty() ? "" : " ") + spot.compiles;
      }
    }
    offset += line.size;
  }
  return diagram;
}

std::optional<Model> next_at(const Machine& machine, inspect::Location at) {
  constexpr std::uint16_t kFetch = 0xAEA1;         // LDX ,Y++
  constexpr std::uint16_t kJumpIndirect = 0x6E94;  // JMP [,X]
  constexpr std::uint16_t kJumpDirect = 0x6E84;    // JMP ,X
  const std::uint16_t jump = cell_at(machine, at) == kFetch ? cell_at(machine, at + 2) : 0;
  if (jump != kJumpIndirect && jump != kJumpDirect) {
    return std::nullopt;
  }
  return jump == kJumpDirect ? Model::Direct : Model::Indirect;
}

Routine routine_at(const Machine& machine, const inspect::Program& program, inspect::Location at,
                   Model model) {
  const inspect::Symbol* symbol = program.symbols().containing(at);
  Routine routine;
  routine.name = symbol != nullptr ? title_of(machine, program, *symbol) : inspect::hex(at.address);
  routine.address = at.address;
  if (model == Model::Indirect) {
    routine.code_field = cell_at(machine, at);
    at = {*routine.code_field};
  }
  const bool is_primitive = symbol != nullptr && symbol->role == inspect::Role::Primitive;
  for (bool ended = false; !ended && !next_at(machine, at);) {
    if (routine.code.size() == kMostRoutineLines) {
      routine.code.emplace_back("...");
      at = is_primitive ? symbol->start + (symbol->size - kNextSize) : at;
      break;
    }
    const inspect::ListingLine line = list_line(machine, program, at);
    const inspect::Flow flow = flow_at(machine, at);
    routine.code.push_back(text_of_line(line));
    const bool to_docol = line.target && usual_name(line.operand) == "DOCOL";
    ended = !to_docol && flow != inspect::Flow::kOnward && flow != inspect::Flow::kBranch &&
            flow != inspect::Flow::kCall && !(is_primitive && flow == inspect::Flow::kJump);
    at = to_docol ? *line.target : at + (ended ? 0 : line.size);
  }
  if (next_at(machine, at)) {
    routine.next = {instruction_text(machine, program, at),
                    instruction_text(machine, program, at + kNextSize / 2)};
  }
  return routine;
}

std::string instruction_text(const Machine& machine, const inspect::Program& program,
                             inspect::Location at) {
  return text_of_line(list_line(machine, program, at));
}

}  // namespace forthrex::learn
