// Plays the console's samples with a short, steady delay.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace forthrex::desktop {

class Audio {
 public:
  // With no audio device, the object exists and plays nothing.
  explicit Audio(int sample_rate);
  ~Audio();
  Audio(const Audio&) = delete;
  Audio(Audio&&) = delete;
  Audio& operator=(const Audio&) = delete;
  Audio& operator=(Audio&&) = delete;

  [[nodiscard]] bool available() const { return device_ != 0; }

  // Call each turn, with the time since the last. It tries now and then to replace a device that
  // was lost. Returns news for the user.
  std::optional<std::string> watch(double seconds);
  // Tries at once, as when a device has been plugged in.
  void reopen_if_lost();

  void play(std::span<const std::int16_t> samples, float volume);
  // Ends the sound without a click.
  void fade_out();

  // A factor within 0.5% of 1 on the speed of emulation. The sound card's clock is not the
  // system's, and this keeps the queue from growing or running dry without resampling.
  [[nodiscard]] double pace() const;
  [[nodiscard]] double queued_seconds() const;

 private:
  void queue();

  std::uint32_t device_ = 0;
  int sample_rate_;
  std::vector<std::int16_t> buffer_;
  float gain_ = 0;
  float last_ = 0;
  double average_queued_ = 0;
  bool lost_ = false;
  double until_retry_ = 0;
};

}  // namespace forthrex::desktop
