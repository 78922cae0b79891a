#include "emu/export/export.hpp"

#include <fmt/core.h>
#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "emu/export/recorded.hpp"
#include "emu/export/studying.hpp"
#include "emu/export/symbols.hpp"
#include "emu/export/trial/verdict.hpp"
#include "emu/files/io/error.hpp"

namespace forthrex::exporting {
namespace {

constexpr int kUsualDataStack = 64;
constexpr int kUsualReturnStack = 96;
constexpr int kLeastStack = 16;
constexpr int kStackReserve = 16;  // Beyond the most that the trial used.
constexpr int kMostAttempts = 48;

std::string describe(const Remark& remark, const std::string& game, std::string_view kind) {
  const bool placed = !remark.place.empty() && !is_builtin_source(remark.place);
  return fmt::format("{}: {}{}", placed ? remark.place : game, kind, remark.text);
}

// Each attempt lays the game out by what is known so far, and may learn that it has to be redone.
class Exporter {
 public:
  Exporter(const host::SharedSource& game, const ExportOptions& options)
      : name_(game->name),
        options_(options),
        compiler_(game),
        live_(game),
        study_(study_game(compiler_, live_, crowding_)) {
    const Program& program = study_.program;
    if (study_.contents[program.boot_record].reference_at(study_.system["b.main"]) == nullptr) {
      throw Refusal{{"", "the game has no word MAIN, at which a cartridge starts"}};
    }
    for (const Piece& piece : program.pieces) {
      sizes_.push_back(piece.size() + (piece.keeps_parity() ? 1 : 0));
    }
    demands_.data_stack =
        std::max(program.fact("data-stack").value_or(kUsualDataStack), kLeastStack);
    demands_.return_stack =
        std::max(program.fact("return-stack").value_or(kUsualReturnStack), kLeastStack);
  }

  ExportedGame run() {
    for (int attempts = 0; attempts < kMostAttempts; ++attempts) {
      try {
        if (std::optional<ExportedGame> game = attempt()) return std::move(*game);
      } catch (const RomFull&) {
        if (std::exchange(reach_options_.frugal, true)) throw;
      } catch (const Overflow& overflow) {
        if (overflow.so_far.pieces.back().overlaid) crowding_.overlay += kConsoleRam.size();
        note_sizes(overflow.so_far);
        sizes_[std::min(overflow.so_far.count(), study_.program.count()) - 1] +=
            attempts * attempts;
      }
    }
    throw Refusal{{"",
                   "the source does something else each time that it is compiled at other "
                   "addresses, so it cannot be exported"}};
  }

 private:
  std::optional<ExportedGame> attempt() {
    const Reach reach = find_reach(study_, reach_options_);
    check_rom_size(study_, reach);
    const std::vector<flow::Finding> findings = flow::find_fates(study_, reach);
    const Storage storage(study_, reach, findings, sizes_, demands_);
    if (storage.spare() < 0) {
      if (!give_up_bond(storage)) throw storage.refusal();
      return std::nullopt;
    }
    const Program last = compiler_.compile(last_plan(study_, crowding_, reach, storage, sizes_));
    check_same_pieces(study_.program, last);
    if (learn_irregularities(reach, storage, last)) return std::nullopt;

    const Image image = link_image(study_, reach, storage, last, name_);
    const Trial trial = try_game(study_, reach, last, image, live_, options_);
    if (learn_writes(image, trial.conduct) || learn_room(reach, findings, image, trial.conduct)) {
      return std::nullopt;
    }
    ExportedGame game{.image = image.bytes,
                      .rom_used = image.used(),
                      .ram_used = image.ram.variables.size(),
                      .report = report(reach, image, trial),
                      .symbols = list_symbols(study_.system, reach, last, image),
                      .warnings = warnings(
                          {judge(last, image, trial), reach.warnings, storage.warnings(), doubts_}),
                      .sources = source_names(last),
                      .texts = last.sources,
                      .data_stack_top = static_cast<std::uint16_t>(image.ram.data_stack.end)};
    add_definitions(study_.system, last, image, game);
    return game;
  }

  void note_sizes(const Program& program) {
    const PieceIndex count = std::min(program.count(), study_.program.count());
    for (PieceIndex index = kFirstCompiled; index < count; ++index) {
      sizes_[index] = std::max(sizes_[index], program.pieces[index].size());
    }
  }

  // Each of these returns whether the game has to be laid out again.
  bool give_up_bond(const Storage& storage) {
    const std::vector<PieceIndex> bond = storage.largest_bond();
    const std::size_t before = reach_options_.unbonded.size();
    reach_options_.unbonded.insert(bond.begin(), bond.end());
    if (reach_options_.unbonded.size() == before) return false;
    const Piece& first = study_.program.pieces[bond.front()];
    doubts_.push_back(
        {first.place,
         fmt::format("the game may count on the distances between the words from {} to "
                     "{}, but RAM is too short to keep them together; put such data "
                     "after one CREATE",
                     first.name, study_.program.pieces[bond.back()].name)});
    return true;
  }

  // The last pass is a third witness of which bytes depend on addresses.
  bool learn_irregularities(const Reach& reach, const Storage& storage, const Program& last) {
    bool learnt = false;
    for (PieceIndex index = kLowSettings; index < last.count(); ++index) {
      if (!reach.needs[index].needed || index == kHeap) continue;
      Contents& contents = study_.contents[index];
      const auto knowledge = [&] {
        return std::tuple(contents.irregular(), contents.resized, contents.later_callees.size());
      };
      const auto before = knowledge();
      const Piece& piece = last.pieces[index];
      for (const Reference& reference : check_prediction(study_.program, last, index, contents)) {
        const Piece& other = last.pieces[reference.piece];
        const bool tagged = std::abs(reference.addend) > kRomSize / 2;
        if (piece.own && !tagged && reference.piece != kHeap) {  // It only seemed to be one.
          std::erase_if(contents.references,
                        [&](const Reference& each) { return each.offset == reference.offset; });
          learnt = true;
        }
        if (!piece.own || !tagged || !storage.in_ram(reference.piece) || std::get<0>(before))
          continue;
        doubts_.push_back(
            {piece.place, fmt::format("{} uses the top bit of the address of {} as a "
                                      "mark, but in a cartridge's RAM it is always set",
                                      piece.name, other.name)});
      }
      learnt |= before != knowledge();
    }
    return learnt;
  }

  bool learn_writes(const Image& image, const Conduct& conduct) {
    bool learnt = false;
    for (const Address address : conduct.rom_writes) {
      const PieceIndex index = image.owners[address];
      if (index == kNoPiece || !study_.program.pieces[index].has_data()) continue;
      learnt |= demands_.written.insert(index).second;
    }
    return learnt;
  }

  // Gives the stacks and the heap more, if they need it and the data can spare it.
  bool learn_room(const Reach& reach, const std::vector<flow::Finding>& findings,
                  const Image& image, const Conduct& conduct) {
    const RamLayout& ram = image.ram;
    Demands more = demands_;
    const bool data_short = conduct.data_stack + kStackReserve > ram.data_stack.size();
    const bool return_short = conduct.return_stack + kStackReserve > ram.return_stack.size();
    if (conduct.uncaught == kOutOfHeap) {
      more.heap = ram.heap.size() + kStackReserve;
    } else if ((!data_short && !return_short) || study_.program.fact("data-stack")) {
      return false;
    }
    more.data_stack = std::max(more.data_stack, conduct.data_stack + kStackReserve);
    more.return_stack = std::max(more.return_stack, conduct.return_stack + kStackReserve);
    const Storage storage(study_, reach, findings, sizes_, more);
    if (storage.spare() < 0) return false;
    if (conduct.overflowed) {
      int& stack = data_short ? more.data_stack : more.return_stack;
      stack += std::min(stack / 2, storage.spare());
    }
    demands_ = std::move(more);
    return true;
  }

  std::vector<std::string> warnings(std::initializer_list<std::vector<Remark>> lists) {
    std::vector<std::string> lines;
    for (const std::vector<Remark>& list : lists) {
      for (const Remark& remark : list) lines.push_back(describe(remark, name_, "warning: "));
    }
    if (!live_.failure().empty()) {
      lines.push_back(fmt::format(
          "{}: warning: the trial has no live game to compare with, since that does not load: {}",
          name_, live_.failure()));
    }
    if (options_.strict && !lines.empty()) {
      throw host::Error(fmt::format("{}\n{}: the build is strict, so a warning is a failure",
                                    fmt::join(lines, "\n"), name_));
    }
    return lines;
  }

  static std::vector<std::string> source_names(const Program& program) {
    std::vector<std::string> names;
    for (const host::SharedSource& source : program.sources.all()) names.push_back(source->name);
    return names;
  }

  [[nodiscard]] std::string report(const Reach& reach, const Image& image,
                                   const Trial& trial) const {
    const RamLayout& ram = image.ram;
    const int total = ram.return_stack.end - ram.variables.start;
    const int stacks = demands_.data_stack + demands_.return_stack;
    std::string text = fmt::format(
        "ROM: {} of {} bytes used: game {}, packages {}, run-time {}, initial values {}\n",
        image.used(), kRomSize, image.own, image.packages, image.runtime, image.initial_values);
    if (image.bank > 0) {
      text +=
          fmt::format("Second bank: {} of {} bytes used\n", image.bank, usable_rom(reach).size());
    }
    return text + fmt::format(
                      "RAM: {} of {} bytes used: variables {}, stacks {}; {} left for {}\n"
                      "Stacks: a trial of {} frames used {} of {} bytes for data, and {} of {} for "
                      "returns\n",
                      ram.variables.size() + stacks, total, ram.variables.size(), stacks,
                      total - ram.variables.size() - stacks,
                      reach.needs[kHeap].needed ? "the heap" : "the stacks to grow",
                      trial.all_frames, trial.conduct.data_stack, ram.data_stack.size(),
                      trial.conduct.return_stack, ram.return_stack.size());
  }

  std::string name_;
  const ExportOptions& options_;
  Compiler compiler_;
  LiveGame live_;
  Crowding crowding_;
  Study study_;
  ReachOptions reach_options_;
  std::vector<int> sizes_;  // By piece: the most that a pass has given it.
  Demands demands_;
  std::vector<Remark> doubts_;
};

}  // namespace

ExportedGame export_game(const host::SharedSource& game, const ExportOptions& options) {
  try {
    return Exporter(game, options).run();
  } catch (const Refusal& refusal) {
    throw host::Error(describe(refusal, game->name, ""));
  } catch (const SourceError& error) {
    throw host::Error(error.message);
  }
}

}  // namespace forthrex::exporting
