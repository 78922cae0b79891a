#include "emu/session/live_game.hpp"

#include <utility>

#include "emu/files/io/error.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::host {

void queue_game(ForthSession& session, SharedSource source) {
  session.queue_text("<before the game>", kBeforeGame);
  session.queue(std::move(source));
  session.queue_text("<after the game>", kAfterGame);
}

GameWatcher::GameWatcher(Machine powered_on, SessionOptions options, const SharedSource& source)
    : powered_on_(std::move(powered_on)),
      options_(std::move(options)),
      path_(source->name),
      tried_{{source->key, source->lines}} {}

std::optional<Reload> GameWatcher::poll(const ForthSession& running) {
  if (attempt_) return run_attempt();
  if (++polls_ < kPollsPerRead) return std::nullopt;
  polls_ = 0;
  watch(running);
  return saved() ? begin_attempt() : std::nullopt;
}

void GameWatcher::watch(const ForthSession& session) {
  for (const SharedSource& source : session.sources().all()) {
    if (!tried_.contains(source->key) && file_exists(source->key)) {
      tried_.emplace(source->key, source->lines);
    }
  }
}

// Texts are compared, since two saves can fall within one tick of a file's time.
bool GameWatcher::saved() {
  Texts now;
  for (const auto& file : tried_) {
    try {
      now[file.first] = read_source(file.first)->lines;
    } catch (const Error&) {
      now[file.first] = std::nullopt;
    }
  }
  const bool settled = now == latest_;
  latest_ = std::move(now);
  return settled && latest_ != tried_;
}

std::optional<Reload> GameWatcher::begin_attempt() {
  tried_ = latest_;
  try {
    attempt_ = LoadedGame{powered_on_, ForthSession(options_), read_source(path_)};
  } catch (const Error& error) {
    return Reload{std::nullopt, {}, std::string(error.what()) + "\n"};
  }
  queue_game(attempt_->session, attempt_->source);
  return std::nullopt;
}

std::optional<Reload> GameWatcher::run_attempt() {
  if (!attempt_) return std::nullopt;
  Machine& machine = attempt_->machine;
  ForthSession& session = attempt_->session;
  const Stop stop = session.run_until(machine, machine.cycles() + kCyclesPerPoll);

  std::string error = stop == Stop::LockedUp ? path_ + ": the processor locked up\n" : "";
  for (Output& output : session.take_output()) {
    if (output.error) error = output.error->describe();
    output_.push_back(std::move(output));
  }
  const bool ended = session.waiting() != Waiting::kNothing || session.exit_status() ||
                     machine.cycles() - powered_on_.cycles() >= kLongestLoad;
  if (error.empty() && !ended) return std::nullopt;

  watch(session);
  Reload reload{std::exchange(attempt_, std::nullopt), std::exchange(output_, {}), error};
  if (!error.empty()) reload.game.reset();
  return reload;
}

}  // namespace forthrex::host
