// Live development: a Forth source runs as a game beside the prompt, and is loaded again whenever
// it, or a file that it includes, is saved.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "emu/session/forth_session.hpp"

namespace forthrex::host {

// The Forth to interpret before a game's source, and after it. The second starts MAIN, if the
// source has one, as a task.
inline constexpr const char* kBeforeGame = "needs live";
inline constexpr const char* kAfterGame = "?start-game";

// Queues all three on a Forth that has just been switched on or reset.
void queue_game(ForthSession& session, SharedSource source);

struct LoadedGame {
  Machine machine;
  ForthSession session;
  SharedSource source;
};

struct Reload {
  std::optional<LoadedGame> game;  // Nothing if the new text failed: keep the old one running.
  std::vector<Output> output;      // What loading printed.
  std::string error;               // Why it failed, as `file:line:column: message` and the line.
};

// Each new text is loaded on a console of its own, so a failure cannot harm the one that is
// running. The caller replaces its machine and session with those of a reload that succeeds.
class GameWatcher {
 public:
  // Files are read on one poll in so many, and a change must last for two such reads: an editor
  // may be half-way through writing.
  static constexpr int kPollsPerRead = 3;
  // What one poll may run: a few hundredths of a second.
  static constexpr std::uint64_t kCyclesPerPoll = 7'000'000;
  // A source that is still running after this is taken to have compiled, and to be at work.
  static constexpr std::uint64_t kLongestLoad = 120'000'000;

  // `powered_on` holds the Forth cartridge, and has not run. `source` is the text now running.
  GameWatcher(Machine powered_on, SessionOptions options, const SharedSource& source);

  // Call it about 50 times a second, with the session that is running, whose includes it learns.
  [[nodiscard]] std::optional<Reload> poll(const ForthSession& running);
  [[nodiscard]] bool loading() const { return attempt_.has_value(); }

 private:
  using Text = std::optional<std::vector<std::string>>;  // Nothing if the file cannot be read.
  using Texts = std::map<std::string, Text>;             // By the file's key.

  void watch(const ForthSession& session);
  bool saved();
  std::optional<Reload> begin_attempt();
  std::optional<Reload> run_attempt();

  Machine powered_on_;
  SessionOptions options_;
  std::string path_;
  Texts tried_;   // As they were at the last attempt.
  Texts latest_;  // As they were at the last read.
  int polls_ = 0;
  std::optional<LoadedGame> attempt_;
  std::vector<Output> output_;
};

}  // namespace forthrex::host
