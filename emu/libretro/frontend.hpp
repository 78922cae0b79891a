// The program that has loaded the core, such as RetroArch, as the core sees it.
#pragma once

#include <libretro.h>

#include <cstdint>
#include <span>
#include <string>

namespace forthrex::libretro {

struct Frontend {
  retro_environment_t environment = nullptr;
  retro_video_refresh_t show_picture = nullptr;
  retro_audio_sample_batch_t play_samples = nullptr;
  retro_input_poll_t poll_input = nullptr;
  retro_input_state_t input_state = nullptr;

  // False if the frontend does not know the command.
  template <class Argument>
  bool ask(unsigned command, const Argument& argument) const {
    return environment != nullptr && environment(command, const_cast<Argument*>(&argument));
  }
  // What a command that fills in a value gives, or else `usual`.
  template <class Value>
  [[nodiscard]] Value get(unsigned command, Value usual) const {
    Value value = usual;
    return environment != nullptr && environment(command, &value) ? value : usual;
  }

  // Where the user keeps BIOS images; empty if there is no such folder.
  [[nodiscard]] std::string system_folder() const;
  // Puts a message on the screen and in the log.
  void complain(const std::string& text) const;
  void play(std::span<const std::int16_t> mono) const;
};

}  // namespace forthrex::libretro
