#include "emu/host/export/export.hpp"

#include <fmt/core.h>
#include <fmt/format.h>

#include <algorithm>

#include "emu/host/export/stores.hpp"
#include "emu/host/export/trial.hpp"

namespace forthrex::exporting {
namespace {

using host::Error;

constexpr int kUsualDataStack = 64;
constexpr int kUsualReturnStack = 96;
constexpr int kLeastStack = 16;
constexpr int kStackReserve = 16;  // Beyond the most that the trial used.
constexpr int kOutOfHeap = -59;

class Exporter {
 public:
  Exporter(const host::SharedSource& game, const ExportOptions& options)
      : name_(game->name), options_(options), compiler_(game), system_(compiler_.system()) {}

  ExportedGame run() {
    study();
    for (;;) {
      make_room();
      const Layout layout = lay_out(system_, first_, needs_, name_);
      const Compilation last = compile_again(layout.plan);
      const Image image = gather_image(system_, last, layout, name_);
      const Trial trial = try_game(system_, last, layout, image, options_.trial_frames);
      if (learn_writes(last, trial) || learn_depths(last, layout, trial)) continue;
      judge(last, layout, trial);
      return {image.bytes,
              image.used(),
              layout.ram.variables.size(),
              report(layout, image, trial),
              list_symbols(system_, last, layout),
              warnings(last, trial),
              last.files};
    }
  }

 private:
  Compilation compile(const Plan& plan) {
    try {
      return compiler_.compile(plan);
    } catch (const Overflow& overflow) {
      const Compilation& game = overflow.so_far;
      std::vector<bool> all(game.pieces.size(), true);
      if (game.heap != 0) all[game.heap] = false;
      const Piece& piece = game.pieces.back();
      const int room = plan.areas.at(overflow.area).end - piece.start;
      throw Error(
          name_,
          fmt::format("the game does not fit a cartridge: {} needs at least {} bytes, "
                      "and {} are left\n{}\nthe largest: {}",
                      piece.name, piece.size(), room, overflow.line, largest_pieces(game, all)));
    }
  }

  Compilation compile_again(const Plan& plan) {
    Compilation again = compile(plan);
    if (!std::ranges::equal(again.pieces, first_.pieces, {}, &Piece::kind, &Piece::kind)) {
      throw Error(name_,
                  "the source makes different definitions when it is compiled at other "
                  "addresses, so it cannot be exported");
    }
    return again;
  }

  // Finds out which pieces the game needs, and which of them it writes.
  void study() {
    first_ = compile(first_plan(system_));
    if (!first_.piece_at(first_.cell(first_.boot_record + system_["b.main"]))) {
      throw Error(name_, "the game has no word MAIN, at which a cartridge starts");
    }
    const Instructions instructions = find_instructions(first_, system_);
    needs_.ties = find_ties(first_, system_, instructions);
    const Compilation moved = compile_again(moved_plan(system_, first_, needs_.ties));
    const References references = find_references(first_, moved, system_, instructions);
    const Reach reach = find_reach(first_, system_, instructions, references);
    if (const auto& obstacle = reach.obstacle) {
      throw Error(
          obstacle->place.empty() ? name_ : obstacle->place,
          fmt::format("the game needs {} at run time, which {}\nreached by: {}",
                      obstacle->path.back(), obstacle->what, fmt::join(obstacle->path, " -> ")));
    }
    needs_.needed = reach.needed;
    for (std::size_t index = 0; index < first_.pieces.size(); ++index) {
      const Piece& piece = first_.pieces[index];
      const bool data = reach.needed[index] && !body(piece).empty();
      fates_.push_back(data ? find_fate(index, first_, system_, instructions, references, reach)
                            : Fate::kRead);
      needs_.writable.push_back(piece.kind == PieceKind::kReserved ||
                                fates_[index] == Fate::kWritten ||
                                (data && (piece.allotted || is_blank(index))));
    }
    needs_.data_stack = std::max(first_.data_stack.value_or(kUsualDataStack), kLeastStack);
    needs_.return_stack = std::max(first_.return_stack.value_or(kUsualReturnStack), kLeastStack);
  }

  // What has been laid down with a comma or ALLOT.
  [[nodiscard]] std::span<const std::uint8_t> body(const Piece& piece) const {
    if (piece.kind == PieceKind::kLoose) return first_.bytes(piece);
    if (piece.kind != PieceKind::kWord) return {};
    const bool has_field = piece.size() >= kCodeField && first_.memory[piece.start] == kJsr;
    return first_.bytes(piece).subspan(has_field ? kCodeField : 0);
  }

  // Zeros whose address gets out of sight are surely there to be written.
  [[nodiscard]] bool is_blank(std::size_t index) const {
    return fates_[index] == Fate::kLost && all_zero(index);
  }

  [[nodiscard]] bool all_zero(std::size_t index) const {
    return std::ranges::all_of(body(first_.pieces[index]), [](auto byte) { return byte == 0; });
  }

  // While RAM is short, the largest table that was filled in as the source loaded goes to ROM.
  void make_room() {
    while (spare_ram(system_, first_, needs_) < 0) {
      std::optional<std::size_t> best;
      for (std::size_t index = 0; index < fates_.size(); ++index) {
        const Piece& piece = first_.pieces[index];
        if (needs_.needed[index] && needs_.writable[index] && !all_zero(index) &&
            fates_[index] != Fate::kWritten &&
            (!best || piece.size() > first_.pieces[*best].size())) {
          best = index;
        }
      }
      if (!best) return;
      needs_.writable[*best] = false;
    }
  }

  // Each of these returns whether the game has to be laid out again.
  bool learn_writes(const Compilation& last, const Trial& trial) {
    bool learnt = false;
    for (const Address address : trial.rom_writes) {
      const auto index = last.piece_at(address);
      if (!index || !needs_.needed[*index] || body(first_.pieces[*index]).empty()) continue;
      needs_.writable[*index] = true;
      fates_[*index] = Fate::kWritten;
      learnt = true;
    }
    return learnt;
  }

  bool learn_depths(const Compilation& last, const Layout& layout, const Trial& trial) {
    if (first_.data_stack && !trial.overflowed) return false;
    const RamLayout& ram = layout.ram;
    const bool data_short = trial.data_stack + kStackReserve > ram.data_stack.size();
    const bool return_short = trial.return_stack + kStackReserve > ram.return_stack.size();
    if (!data_short && !return_short) return false;
    Needs more = needs_;
    more.data_stack = std::max(more.data_stack, trial.data_stack + kStackReserve);
    more.return_stack = std::max(more.return_stack, trial.return_stack + kStackReserve);
    const int spare = spare_ram(system_, first_, more);
    if (spare < 0 || first_.data_stack) {
      if (!trial.overflowed) return false;
      throw Error(name_,
                  fmt::format("in a trial run, {} overflows the {} stack, which has {} bytes",
                              last.name_at(trial.last_code), data_short ? "data" : "return",
                              (data_short ? ram.data_stack : ram.return_stack).size()));
    }
    if (trial.overflowed) {
      int& stack = data_short ? more.data_stack : more.return_stack;
      stack += std::min(stack / 2, spare);
    }
    needs_ = std::move(more);
    return true;
  }

  void judge(const Compilation& last, const Layout& layout, const Trial& trial) const {
    const std::string word = last.name_at(trial.last_code);
    if (trial.crash) {
      throw Error(name_, fmt::format("in a trial run, the game {} (in {})", *trial.crash, word));
    }
    if (!trial.rom_writes.empty()) {
      throw Error(name_,
                  fmt::format("in a trial run, {} writes to {}, which is in ROM",
                              last.name_at(trial.writer), last.name_at(*trial.rom_writes.begin())));
    }
    if (trial.uncaught == kOutOfHeap) {
      throw Error(name_, fmt::format("in a trial run, {} finds the heap of {} bytes full", word,
                                     layout.ram.heap.size()));
    }
  }

  [[nodiscard]] std::vector<std::string> warnings(const Compilation& last,
                                                  const Trial& trial) const {
    std::vector<std::string> found;
    if (trial.uncaught) {
      found.push_back(fmt::format("in a trial run, {} stops the game with error {} in frame {}",
                                  last.name_at(trial.last_code), *trial.uncaught, trial.frames));
    }
    return found;
  }

  [[nodiscard]] std::string report(const Layout& layout, const Image& image,
                                   const Trial& trial) const {
    const RamLayout& ram = layout.ram;
    const int total = ram.return_stack.end - ram.variables.start;
    std::string text = fmt::format(
        "ROM: {} of {} bytes used: game {}, packages {}, run-time {}, initial values {}\n"
        "RAM: {} of {} bytes used: variables {}, stacks {}; {} left for {}\n"
        "Stacks: a trial of {} frames used {} of {} bytes for data, and {} of {} for returns\n",
        image.used(), kRomSize, image.own, image.packages, image.runtime, image.initial_values,
        ram.variables.size() + needs_.data_stack + needs_.return_stack, total, ram.variables.size(),
        needs_.data_stack + needs_.return_stack,
        total - ram.variables.size() - needs_.data_stack - needs_.return_stack,
        needs_.needed[first_.heap] ? "the heap" : "the stacks to grow", trial.frames,
        trial.data_stack, ram.data_stack.size(), trial.return_stack, ram.return_stack.size());
    std::vector<std::string_view> unsure;
    for (std::size_t index = 0; index < fates_.size(); ++index) {
      if (fates_[index] == Fate::kLost && !needs_.writable[index] && first_.pieces[index].own) {
        unsure.emplace_back(first_.pieces[index].name);
      }
    }
    if (!unsure.empty()) {
      text += fmt::format("Taken to be constant, since the trial did not write them: {}\n",
                          fmt::join(unsure, " "));
    }
    return text;
  }

  std::string name_;
  ExportOptions options_;
  Compiler compiler_;
  const System& system_;
  Compilation first_;
  std::vector<Fate> fates_;  // By piece.
  Needs needs_;
};

}  // namespace

ExportedGame export_game(const host::SharedSource& game, const ExportOptions& options) {
  return Exporter(game, options).run();
}

}  // namespace forthrex::exporting
