#include "emu/cli/test/batch.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <mutex>
#include <thread>

#include "emu/cli/terminal/interrupt.hpp"
#include "emu/cli/terminal/keyboard.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::cli {
namespace {

using host::trace::Verdict;

std::string picture_for(std::string path, const std::string& folder) {
  if (host::extension_of(path) == ".trace") path = host::with_extension(path, "");
  if (folder.empty()) return path + ".failed.png";
  // The whole path goes into the name, since traces in two folders may share theirs.
  path.erase(0, path.find_first_not_of("./\\"));
  std::ranges::replace_if(
      path, [](char c) { return c == '/' || c == '\\' || c == ':'; }, '-');
  return fmt::format("{}/{}.failed.png", folder, path);
}

void print(const Outcome& outcome) {
  const host::trace::Result& result = outcome.result;
  const std::string checks =
      fmt::format("{} check{}", result.checks, result.checks == 1 ? "" : "s");
  if (result.verdict == Verdict::kPassed) {
    fmt::print("ok      {} ({})\n", outcome.path, checks);
  } else if (result.verdict == Verdict::kUpdated) {
    fmt::print("updated {} ({} of {})\n", outcome.path, result.updated, checks);
  } else {
    fmt::print("FAILED  {}\n", outcome.path);
    std::fflush(stdout);
    fmt::print(stderr, "{}\n", result.message);
  }
}

class Workers {
 public:
  explicit Workers(const Batch& batch) : batch_(&batch), slots_(batch.paths.size()) {}
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers() {
    cancelled_ = true;
    for (std::thread& thread : threads_) thread.join();
  }

  void start() {
    while (threads_.size() < std::min(batch_->jobs, slots_.size()))
      threads_.emplace_back([this] { work(); });
  }

  Outcome await(std::size_t index) {
    constexpr std::chrono::milliseconds kRedraw{100};
    const bool live = output_is_terminal();
    std::unique_lock lock(mutex_);
    while (!finished_.wait_for(lock, kRedraw, [&] { return slots_[index].done; })) {
      throw_if_interrupted();
      if (live) show_progress();
    }
    throw_if_interrupted();
    if (live) fmt::print("\x1B[K");
    return slots_[index].outcome;
  }

 private:
  struct Slot {
    std::atomic<double> progress = 0;
    bool done = false;
    Outcome outcome;
  };

  void work() {
    for (std::size_t index = next_++; index < slots_.size() && !cancelled_; index = next_++) {
      Slot& slot = slots_[index];
      Outcome outcome{batch_->paths[index]};
      host::trace::ReplayOptions options = batch_->options;
      options.picture = picture_for(outcome.path, batch_->picture_folder);
      options.on_progress = [&](double progress) {
        if (cancelled_) throw Interrupted();
        slot.progress.store(progress, std::memory_order_relaxed);
      };
      const auto start = std::chrono::steady_clock::now();
      try {
        outcome.result = host::trace::replay(outcome.path, options);
      } catch (const std::exception& error) {
        outcome.result = {Verdict::kBroken, fmt::format("{}: {}", outcome.path, error.what())};
      }
      outcome.seconds =
          std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
      const std::scoped_lock lock(mutex_);
      slot.outcome = std::move(outcome);
      slot.progress = 1;
      slot.done = true;
      finished_.notify_one();
    }
  }

  void show_progress() const {
    constexpr std::size_t kWidth = 30;
    double share = 0;
    for (const Slot& slot : slots_) share += slot.progress / static_cast<double>(slots_.size());
    const std::string bar(static_cast<std::size_t>(share * kWidth), '#');
    fmt::print("[{:.<{}}] {:3.0f}%  {} of {} done\x1B[K\r", bar, kWidth, 100 * share,
               std::ranges::count(slots_, true, &Slot::done), slots_.size());
    std::fflush(stdout);
  }

  const Batch* batch_;
  std::vector<Slot> slots_;
  std::atomic<std::size_t> next_ = 0;
  std::atomic<bool> cancelled_ = false;
  std::mutex mutex_;
  std::condition_variable finished_;
  std::vector<std::thread> threads_;
};

}  // namespace

std::vector<Outcome> run_batch(const Batch& batch) {
  catch_interrupts();
  Workers workers(batch);
  workers.start();
  std::vector<Outcome> outcomes;
  for (std::size_t index = 0; index < batch.paths.size(); ++index)
    print(outcomes.emplace_back(workers.await(index)));
  return outcomes;
}

}  // namespace forthrex::cli
