#include "emu/export/stores.hpp"

#include <algorithm>
#include <set>

#include "emu/export/marks.hpp"

namespace forthrex::exporting {
namespace {

using cpu6809::AddressingMode;

constexpr std::size_t kMostSteps = 50'000;
constexpr std::size_t kMostCalls = 12;
constexpr std::uint8_t kMarkOfD = 1;
constexpr Address kBios = 0xE000;

struct Path {
  Address at = 0;
  Address origin = at;  // In the definition that RETURNS starts from.
  Marks marks{};
  std::vector<Address> returns{};

  auto operator<=>(const Path&) const = default;
};

class Tracer {
 public:
  Tracer(const Compilation& game, const System& system, const Instructions& instructions,
         const References& references, const Reach& reach)
      : game_(game),
        system_(system),
        instructions_(instructions),
        references_(references),
        reach_(reach) {}

  // The cell at `site` is an address in the data.
  void start_from(Address site) {
    sites_.insert(site);
    if (const Instruction* user = instruction_at(instructions_, site)) {
      pending_.push_back({.at = user->start});
    } else {
      add_holder(site);
    }
  }

  Fate run() {
    while (!pending_.empty() && fate_ != Fate::kWritten) {
      Path path = std::move(pending_.back());
      pending_.pop_back();
      if (seen_.size() == kMostSteps) return Fate::kLost;
      if (seen_.insert(path).second) step(std::move(path));
    }
    return fate_;
  }

 private:
  void lose() { fate_ = std::max(fate_, Fate::kLost); }

  void add_holder(Address variable) {
    if (!holders_.insert(variable).second) return;
    for (const auto& [address, instruction] : instructions_) {
      if (instruction.target != variable || !reach_.runs[address]) continue;
      seen_.erase({.at = address});
      pending_.push_back({.at = address});
    }
    // It can be read unseen through a pointer to the piece that it is in.
    const auto piece = game_.piece_at(variable);
    for (const Reference& reference : references_.all) {
      if (reference.piece != piece || !reach_.runs[reference.site]) continue;
      const Instruction* user = instruction_at(instructions_, reference.site);
      if (user == nullptr || user->mode != AddressingMode::kExtended) lose();
    }
  }

  void go(Path path, Address address) {
    path.at = address;
    if (path.marks.any()) pending_.push_back(std::move(path));
  }

  void step(Path path) {
    const Instruction instruction = decode(game_, path.at);
    if (instruction.mnemonic.empty()) return;
    Operand operand = Operand::kPlain;
    if (instruction.size() > 2 && sites_.contains(instruction.end - 2)) operand = Operand::kAddress;
    if (instruction.target && holders_.contains(*instruction.target)) operand = Operand::kHolder;

    const Effect effect = apply(game_, instruction, operand, path.marks);
    if (effect.writes) fate_ = Fate::kWritten;

    // The BIOS keeps pointers to music and text in its own variables, and only reads through them.
    if (effect.loses && path.at < kBios) lose();
    if (effect.keeps && path.at < kBios) add_holder(*effect.keeps);

    const auto next = successor(game_, system_, instruction);
    if (instruction.is_call() || instruction.is_jump()) return transfer(path, instruction, next);
    if (instruction.is_branch() && instruction.target) go(path, *instruction.target);
    if (next) return go(path, *next);
    path.marks.returns.move(2);
    path.marks.returns.forget_below();
    leave(path);
  }

  void transfer(Path& path, const Instruction& instruction, std::optional<Address> next) {
    if (!instruction.target || instruction.mode == AddressingMode::kIndexed) {
      // Only D and the stacks reach an unknown word.
      const bool passed = (path.marks.registers & kMarkOfD) != 0 || path.marks.data.any();
      if (passed && path.at < kBios) lose();
      path.marks = {.registers = 0, .data = {}, .returns = path.marks.returns, .saved_data = {}};
      if (next) return go(path, *next);
      path.marks.returns.move(2);
      return leave(path);
    }
    if (!next) return go(path, *instruction.target);
    if (instruction.target == system_["do-string"]) {
      path.marks.data.move(-4);
      path.marks.data.set(0, false);
      path.marks.data.set(2, (path.marks.registers & kMarkOfD) != 0);
      path.marks.registers = 0;
      return go(path, *next);
    }
    if (path.returns.size() == kMostCalls) return lose();
    path.returns.push_back(*next);
    path.marks.returns.move(-2);
    path.marks.returns.set(0, false);
    path.marks.data.forget_below();
    go(path, *instruction.target);
  }

  void leave(Path& path) {
    path.marks.data.forget_below();
    if (!path.returns.empty()) {
      const Address address = path.returns.back();
      path.returns.pop_back();
      return go(path, address);
    }
    path.marks.registers &= kMarkOfD;
    if (!path.marks.any()) return;
    // The address is a result, so it goes to every caller.
    const auto piece = game_.piece_at(path.origin);
    std::set<std::size_t> done;
    if (!piece || !return_to_callers(path, *piece, done)) lose();
  }

  bool return_to_callers(Path path, std::size_t piece, std::set<std::size_t>& done) {
    if (!done.insert(piece).second) return true;
    bool called = false;
    for (const auto& [address, instruction] : instructions_) {
      if (!instruction.target || !game_.pieces[piece].holds(*instruction.target) ||
          !reach_.runs[address]) {
        continue;
      }
      if (instruction.is_call()) {
        called = true;
        path.origin = address;
        go(path, instruction.end);
      } else if (const auto from = game_.piece_at(address); from && from != piece) {
        called |= return_to_callers(path, *from, done);
      }
    }
    return called;
  }

  const Compilation& game_;
  const System& system_;
  const Instructions& instructions_;
  const References& references_;
  const Reach& reach_;
  std::set<Address> sites_;
  std::set<Address> holders_;
  std::vector<Path> pending_;
  std::set<Path> seen_;
  Fate fate_ = Fate::kRead;
};

}  // namespace

Fate find_fate(std::size_t piece, const Compilation& compilation, const System& system,
               const Instructions& instructions, const References& references, const Reach& reach) {
  Tracer tracer(compilation, system, instructions, references, reach);
  for (const Reference& reference : references.all) {
    const bool header = reference.site == compilation.boot_record + system["b.music"];
    // A tune points into itself, for the BIOS.
    const bool inner = compilation.pieces[piece].holds(reference.site);
    if (reference.piece == piece && reach.runs[reference.site] && !header && !inner) {
      tracer.start_from(reference.site);
    }
  }
  return tracer.run();
}

}  // namespace forthrex::exporting
