#include "emu/export/export.hpp"

#include <fmt/core.h>
#include <fmt/format.h>

#include <algorithm>

#include "emu/export/pruning.hpp"
#include "emu/export/storage.hpp"
#include "emu/export/trial.hpp"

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
      : game_(game),
        name_(game->name),
        options_(options),
        compiler_(game),
        system_(compiler_.system()) {}

  ExportedGame run() {
    try {
      study_in_what_room_there_is();
      return build();
    } catch (const Overflow& overflow) {
      throw Error(name_, describe(overflow));
    }
  }

 private:
  static std::string describe(const Overflow& overflow) {
    const Compilation& game = overflow.so_far;
    std::vector<bool> chosen;
    int total = 0;
    for (const Piece& piece : game.pieces) {
      chosen.push_back(piece.kind != PieceKind::kHeap);
      if (chosen.back()) total += piece.size();
    }
    const Piece& last = game.pieces.back();
    return fmt::format(
        "the game does not fit a cartridge: with {}, its code and data come to at least {} bytes, "
        "and there "
        "is room for {}\n{}\nthe largest: {}",
        last.name, total, total - last.size() + overflow.room, overflow.line,
        largest_pieces(game, chosen));
  }

  ExportedGame build() {
    for (;;) {
      while (spare_ram(system_, first_, needs_) < 0 && move_to_rom(first_, fates_, needs_)) {
      }
      const Layout layout = lay_out(system_, first_, needs_, name_);
      const Compilation last = compile_again(layout.plan);
      const Image image = gather_image(system_, last, layout, name_);
      const Trial trial = try_game(system_, last, layout, image, options_.trial_frames);
      if (learn_writes(last, trial) || learn_depths(last, layout, trial)) continue;
      if (trial.uncaught == kOutOfHeap && move_to_rom(first_, fates_, needs_)) continue;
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

  Compilation compile_again(const Plan& plan) {
    Compilation again = compiler_.compile(plan);
    if (!std::ranges::equal(again.pieces, first_.pieces, {}, &Piece::kind, &Piece::kind)) {
      throw Error(name_,
                  "the source makes different definitions when it is compiled at other "
                  "addresses, so it cannot be exported");
    }
    return again;
  }

  void study_in_what_room_there_is() {
    for (std::optional<Packages> pruned;;) {
      try {
        return study();
      } catch (const Overflow&) {
        if (pruned == compiler_.packages()) throw;
        pruned = compiler_.packages();
        compiler_.set_presets({});
        compiler_.set_presets(find_presets(compiler_, game_));
      }
    }
  }

  // Finds out which pieces the game needs, and which of them it writes.
  void study() {
    first_ = compiler_.compile(first_plan(system_));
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
    needs_.data_stack = std::max(first_.data_stack.value_or(kUsualDataStack), kLeastStack);
    needs_.return_stack = std::max(first_.return_stack.value_or(kUsualReturnStack), kLeastStack);
    for (std::size_t index = 0; index < first_.pieces.size(); ++index) {
      const bool data = reach.needed[index] && !body_of(first_, index).empty();
      fates_.push_back(data ? find_fate(index, first_, system_, instructions, references, reach)
                            : Fate::kRead);
    }
    choose_writable(system_, first_, fates_, needs_);
  }

  // Each of these returns whether the game has to be laid out again.
  bool learn_writes(const Compilation& last, const Trial& trial) {
    bool learnt = false;
    for (const Address address : trial.rom_writes) {
      const auto index = last.piece_at(address);
      if (!index || !needs_.needed[*index] || body_of(first_, *index).empty()) continue;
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
      if (!first_.data_stack && move_to_rom(first_, fates_, needs_)) return true;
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
    if (trial.task_overflowed) {
      throw Error(name_, fmt::format("in a trial run, {} overflows a task's stack; "
                                     "CARTRIDGE-TASK-STACKS can make them larger",
                                     word));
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
      found.push_back(fmt::format("in a trial run, {} stops the game with error {}{}{} in frame {}",
                                  last.name_at(trial.last_code), *trial.uncaught,
                                  trial.message.empty() ? "" : ", ", trial.message, trial.frames));
    }
    if (trial.printer) {
      found.push_back(
          fmt::format("{} prints text for the terminal, which a cartridge does not have",
                      last.name_at(*trial.printer)));
    }
    if (trial.stray_reader) {
      found.push_back(
          fmt::format("{} reads the Forth's own memory, which a cartridge does not have; is it a "
                      "string from an "
                      "S\" outside a definition?",
                      last.name_at(*trial.stray_reader)));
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

  host::SharedSource game_;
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
