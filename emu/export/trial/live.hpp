// The game on the ordinary Forth, which is what its cartridge must behave like.
#pragma once

#include <optional>
#include <set>
#include <string>

#include "emu/export/dialogue.hpp"
#include "emu/export/trial/stage.hpp"

namespace forthrex::exporting {

class LiveGame {
 public:
  explicit LiveGame(host::SharedSource game) : game_(std::move(game)) {}

  // What loading it asks of the packages in ROM.
  struct Needs {
    std::set<std::string> packages;
    std::set<std::string> words;  // Those that run.
  };
  [[nodiscard]] Needs find_needs();

  // The Forth with the game loaded, as it asks to start MAIN. Null if the game does not load.
  [[nodiscard]] const FreshForth* loaded();
  [[nodiscard]] const std::string& failure() const { return failure_; }

 private:
  void load(Observer* observer);

  host::SharedSource game_;
  std::optional<FreshForth> forth_;
  std::string failure_;
};

class LiveStage : public Stage {
 public:
  // `variables` are what the BIOS's are to hold when MAIN starts.
  LiveStage(const FreshForth& loaded, const std::string& variables);

  [[nodiscard]] std::uint64_t cycles() const { return forth_.machine.cycles(); }

  // Why the game has stopped, if it has.
  std::optional<std::string> ending;

 private:
  Machine& machine() override { return forth_.machine; }
  bool run_until(std::uint64_t cycle) override;

  FreshForth forth_;
};

}  // namespace forthrex::exporting
