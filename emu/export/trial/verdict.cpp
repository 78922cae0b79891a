#include "emu/export/trial/verdict.hpp"

#include <fmt/core.h>

namespace forthrex::exporting {

Piece piece_in_image(const Program& last, const Image& image, Address address) {
  if (const PieceIndex index = image.owners[address]; index != kNoPiece) return last.pieces[index];
  Piece unknown;
  unknown.name = fmt::format("${:04X}", address);
  return unknown;
}

std::vector<Remark> judge(const Program& last, const Image& image, const Trial& trial) {
  const Conduct& conduct = trial.conduct;
  // The text's first field is the word at this address.
  const auto about = [&](Address address, std::string_view text, const auto&... more) {
    const Piece piece = piece_in_image(last, image, address);
    return Remark{piece.place, fmt::format(fmt::runtime(text), piece.name, more...)};
  };
  const Address code = conduct.last_code;
  if (conduct.crash) {
    throw Refusal{about(code, "in a trial run, the game {1} (in {0})", *conduct.crash)};
  }
  if (conduct.task_overflowed) {
    throw Refusal{about(code,
                        "in a trial run, {} overflows a task's stack; CARTRIDGE-TASK-STACKS can "
                        "make them larger")};
  }
  if (conduct.overflowed) {
    const Range& data = image.ram.data_stack;
    const Range& returns = image.ram.return_stack;
    const bool is_data = data.size() - conduct.data_stack < returns.size() - conduct.return_stack;
    throw Refusal{about(code, "in a trial run, {} overflows the {} stack, which has {} bytes",
                        is_data ? "data" : "return", (is_data ? data : returns).size())};
  }
  if (!conduct.rom_writes.empty()) {
    const Piece target = piece_in_image(last, image, *conduct.rom_writes.begin());
    throw Refusal{about(conduct.writer, "in a trial run, {} writes to {}, which is {}", target.name,
                        target.declared_constant ? "declared READ-ONLY" : "in ROM")};
  }
  if (conduct.uncaught == kOutOfHeap) {
    throw Refusal{
        about(code, "in a trial run, {} finds the heap of {} bytes full", image.ram.heap.size())};
  }

  std::vector<Remark> warnings;
  if (conduct.uncaught) {
    warnings.push_back(about(
        code, "in a trial run, {} stops the game with error {}{}{} in frame {}", *conduct.uncaught,
        conduct.message.empty() ? "" : ", ", conduct.message, trial.frames));
  }
  if (conduct.printer) {
    warnings.push_back(about(*conduct.printer,
                             "{} prints text for the terminal, which a cartridge does not have"));
  }
  if (conduct.stray_reader) {
    warnings.push_back(about(*conduct.stray_reader,
                             "{} reads the Forth's own memory, which a cartridge does not have"));
  }
  if (const std::optional<Difference>& difference = trial.difference) {
    const std::string input = difference->script.empty() ? "random input" : difference->script;
    warnings.push_back(about(difference->word,
                             "with {1}, picture {2} is the first that differs from the live "
                             "game's: in {0}, {3}",
                             input, difference->picture, difference->what));
  }
  return warnings;
}

}  // namespace forthrex::exporting
