#include "emu/export/trial/live.hpp"

#include <fmt/core.h>

#include "emu/export/compiler.hpp"

namespace forthrex::exporting {
namespace {

class Loading : public Dialogue {
 public:
  using Dialogue::Dialogue;

 private:
  std::string reply(Question /*question*/, const Machine& /*machine*/) override {
    throw Finished{};
  }
};

// Notes which addresses of each page have been run.
class RunWatch : public Observer {
 public:
  RunWatch(const System& system, const Machine& machine)
      : machine_(machine),
        window_start_(system["window-start"]),
        window_(static_cast<std::uint16_t>(system["window"])) {}

  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t /*cycle*/) override {
    const bool paged = registers.pc >= window_start_ && registers.pc < window_;
    run_[key(paged ? machine_.peek(window_) : 0, registers.pc)] = true;
    return false;
  }

  [[nodiscard]] bool has_run(const Word& word) const {
    for (Address at = word.code; at < word.code + word.size; ++at) {
      if (run_[key(word.page, at)]) return true;
    }
    return false;
  }

 private:
  static std::size_t key(int page, Address address) {
    return static_cast<std::size_t>(page << 16 | address);
  }

  const Machine& machine_;
  Address window_start_;
  std::uint16_t window_;
  std::vector<bool> run_ = std::vector<bool>(key(0x100, 0));
};

}  // namespace

void LiveGame::load(Observer* observer) {
  if (!forth_) return;
  Loading loading(game_->name);
  try {
    loading.load(forth_->machine, forth_->session, builtin_source("export/live.fs"));
    loading.load(forth_->machine, forth_->session, game_, observer);
    failure_ = "the source has taken over the Forth";
  } catch (const SourceError& error) {
    failure_ = error.message.substr(0, error.message.find('\n'));
  } catch (const Finished&) {
    failure_.clear();
  }
}

LiveGame::Needs LiveGame::find_needs() {
  const System& system = Compiler::system();
  const Machine& machine = forth_.emplace().machine;
  RunWatch watch(system, machine);
  load(&watch);
  Needs needs;
  const int package_kind = system["package-kind"];
  const int base = system["base-package"];
  for (const Word& word : system.words) {
    if (word.kind == package_kind) {
      const auto stamp = static_cast<std::uint16_t>(system["stamps"] + 2 * word.data);
      if (machine.peek16(stamp) != 0) needs.packages.insert(word.name);
    } else if (word.package > base && !word.name.empty() && watch.has_run(word)) {
      needs.words.insert(word.name);
    }
  }
  return needs;
}

const FreshForth* LiveGame::loaded() {
  if (!forth_) {
    forth_.emplace();
    load(nullptr);
  }
  return forth_ && failure_.empty() ? &*forth_ : nullptr;
}

LiveStage::LiveStage(const FreshForth& loaded, const std::string& variables) : forth_(loaded) {
  forth_.session.answer(forth_.machine, variables);
}

bool LiveStage::run_until(std::uint64_t cycle) {
  const Stop stop = forth_.session.run_until(forth_.machine, cycle, this);
  for (const host::Output& output : forth_.session.take_output()) {
    if (output.error)
      ending = fmt::format("error {}, {}", output.error->code, output.error->message);
  }
  const bool stopped = stop == Stop::LockedUp || forth_.session.exit_status() ||
                       forth_.session.waiting() != host::Waiting::kNothing;
  if (stopped && !ending) ending = "a crash";
  return !ending;
}

}  // namespace forthrex::exporting
