#include "emu/desktop/audio.hpp"

#include <SDL.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace forthrex::desktop {
namespace {

// A browser mixes sound on the page's own thread, and needs more in hand.
#ifdef __EMSCRIPTEN__
constexpr bool kSlowMixer = true;
#else
constexpr bool kSlowMixer = false;
#endif
constexpr Uint16 kDeviceSamples = kSlowMixer ? 1024 : 256;
// What should still be queued when the next display frame's samples arrive, in seconds.
constexpr double kCushion = kSlowMixer ? 0.06 : 0.025;
constexpr double kLongestQueue = kSlowMixer ? 0.2 : 0.12;
constexpr double kSecondsBetweenRetries = 2;
// The gain closes this share of its gap with each sample, so starts and stops do not click.
constexpr float kGlide = 0.01F;

}  // namespace

Audio::Audio(int sample_rate) : sample_rate_(sample_rate) { reopen_if_lost(); }

void Audio::reopen_if_lost() {
  if (available()) {
    return;
  }
  SDL_AudioSpec wanted{};
  wanted.freq = sample_rate_;
  wanted.format = AUDIO_S16SYS;
  wanted.channels = 1;
  wanted.samples = kDeviceSamples;
  if (SDL_WasInit(SDL_INIT_AUDIO) != 0 || SDL_InitSubSystem(SDL_INIT_AUDIO) == 0) {
    device_ = SDL_OpenAudioDevice(nullptr, 0, &wanted, nullptr, 0);
  }
  if (available()) {
    SDL_PauseAudioDevice(device_, 0);
  }
}

std::optional<std::string> Audio::watch(double seconds) {
  until_retry_ -= seconds;
  if (available() && SDL_GetAudioDeviceStatus(device_) == SDL_AUDIO_STOPPED) {
    SDL_CloseAudioDevice(std::exchange(device_, 0));
    if (!std::exchange(lost_, true)) {
      until_retry_ = 0;
      return "The audio device has gone. Looking for another.";
    }
  }
  if (!lost_ || until_retry_ > 0) {
    return std::nullopt;
  }
  // A device counts as found only when it has lasted from one try to the next.
  until_retry_ = kSecondsBetweenRetries;
  lost_ = !available();
  reopen_if_lost();
  return lost_ ? std::nullopt : std::optional<std::string>("The sound is back.");
}

Audio::~Audio() {
  if (available()) {
    SDL_CloseAudioDevice(device_);
  }
}

double Audio::queued_seconds() const {
  const Uint32 bytes = available() ? SDL_GetQueuedAudioSize(device_) : 0;
  return static_cast<double>(bytes) / sizeof(std::int16_t) / sample_rate_;
}

double Audio::pace() const {
  return available() ? 1 + 0.005 * std::clamp(1 - average_queued_ / kCushion, -1.0, 1.0) : 1;
}

void Audio::queue() {
  if (available() && !buffer_.empty()) {
    SDL_QueueAudio(device_, buffer_.data(),
                   static_cast<Uint32>(buffer_.size() * sizeof(std::int16_t)));
  }
}

void Audio::fade_out() {
  buffer_.clear();
  for (gain_ = 0; std::abs(last_) >= 1; last_ *= 1 - kGlide) {
    buffer_.push_back(static_cast<std::int16_t>(last_));
  }
  queue();
}

void Audio::play(std::span<const std::int16_t> samples, float volume) {
  if (!available() || samples.empty()) {
    return;
  }
  const double queued = queued_seconds();
  if (queued > kLongestQueue) {
    fade_out();
    return;
  }
  buffer_.clear();
  if (queued == 0) {
    buffer_.assign(static_cast<std::size_t>(kCushion * sample_rate_), 0);
    gain_ = 0;
    average_queued_ = kCushion;
  }
  average_queued_ += 0.05 * (queued - average_queued_);
  for (const std::int16_t sample : samples) {
    gain_ += kGlide * (volume * volume - gain_);
    last_ = static_cast<float>(sample) * gain_;
    buffer_.push_back(static_cast<std::int16_t>(last_));
  }
  queue();
}

}  // namespace forthrex::desktop
