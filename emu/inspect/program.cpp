#include "emu/inspect/program.hpp"

#include <fmt/core.h>

#include <utility>

#include "emu/bios/bios.hpp"
#include "emu/inspect/forth/word_symbols.hpp"

namespace forthrex::inspect {

Program::Program(const Machine& machine, std::vector<Symbol> extra_symbols,
                 std::optional<SourceMap> map)
    : fixed_(std::move(extra_symbols)),
      forth_(ForthView::open(machine)),
      map_(std::move(map).value_or(SourceMap{})) {
  const auto add = [this](std::span<const bios::Symbol> names, std::uint16_t size, Role role) {
    for (const bios::Symbol& each : names) {
      fixed_.push_back({.name = std::string(each.name),
                        .start = {each.address},
                        .size = size,
                        .role = role,
                        .system = true});
    }
  };
  add(bios::entries(), Symbol::kUntilNext, Role::MachineCode);
  add(bios::variables(), 1, Role::Data);
  gather_symbols();
  if (forth_) {
    docols_ = {{{forth_->value_of("indirect-docol"), forth_->value_of("indirect-return")},
                {forth_->value_of("direct-docol"), forth_->value_of("direct-return")}}};
  }
}

std::uint16_t Program::entry_point(const cpu6809::Registers& registers) const {
  // W points past the JSR with which every threaded word starts.
  constexpr int kCallSize = 3;
  for (const Docol& docol : docols_) {
    if (registers.pc == docol.address && registers.y != docol.called) {
      return static_cast<std::uint16_t>(registers.x - kCallSize);
    }
  }
  return registers.pc;
}

bool Program::refresh(const Machine& machine) {
  if (!forth_ || !forth_->refresh(machine)) {
    return false;
  }
  gather_symbols();
  return true;
}

bool Program::read_record(const Machine& machine, const host::SourceTable& sources) {
  if (!forth_ || std::exchange(map_revision_, forth_->revision()) == forth_->revision()) {
    return false;
  }
  const auto word = [this](record::NameToken token) {
    static const Word unknown;
    const Word* found = forth_->by_token(token);
    return found != nullptr ? found : &unknown;
  };
  const RecordNames names{[&](record::NameToken token) { return word(token)->name; },
                          [&](record::NameToken token) {
                            return word(token)->kind == "indirect" || word(token)->kind == "direct";
                          }};
  map_ = SourceMap(record::Record(machine).definitions(), names, sources);
  return true;
}

void Program::gather_symbols() {
  std::vector<Symbol> all = forth_ ? word_symbols(*forth_) : std::vector<Symbol>{};
  all.insert(all.end(), fixed_.begin(), fixed_.end());
  symbols_ = Symbols(std::move(all));
}

Location find_code(std::string_view text, const Scene& scene) {
  if (const Symbol* symbol = scene.program.symbols().find(text)) {
    return symbol->start;
  }
  const std::int64_t address = parse_expression(text, scene.program)(scene);
  if (address < -0x8000 || address > 0xFFFF) {
    throw BadInput(fmt::format("{} is not an address: the last is $FFFF", text));
  }
  return {static_cast<std::uint16_t>(address)};
}

Location find_data(std::string_view text, const Scene& scene) {
  const Symbol* symbol = scene.program.symbols().find(text);
  return symbol != nullptr && symbol->data ? Location{*symbol->data} : find_code(text, scene);
}

}  // namespace forthrex::inspect
