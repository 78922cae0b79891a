// The functions that libretro.h asks of a core. No exception may leave them.
#include <libretro.h>

#include <exception>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "emu/libretro/content.hpp"
#include "emu/libretro/input.hpp"
#include "emu/libretro/player.hpp"
#include "emu/machine/catalogue.hpp"

namespace forthrex::libretro {
namespace {

struct Game {
  Options options;
  Player player;
  SoftwareTube tube;
  Needs needs;
  std::vector<vector_display::gl::Stroke> strokes{};
  bool has_display = false;
};

// The interface has no handle, so these are all that the core keeps.
Frontend frontend;
Devices devices{RETRO_DEVICE_JOYPAD, RETRO_DEVICE_JOYPAD};
std::unique_ptr<Game> game;

template <class Action>
bool attempt(Action action) try {
  action();
  return true;
} catch (const std::exception& error) {
  frontend.complain(error.what());
  return false;
}

retro_game_geometry geometry_of(const TubeLook& look) {
  return {static_cast<unsigned>(look.width()), static_cast<unsigned>(look.height),
          static_cast<unsigned>(TubeLook{kMostLines}.width()), kMostLines,
          static_cast<float>(vector_display::kScreenWidth) / vector_display::kScreenHeight};
}

void load(const retro_game_info* content) {
  game.reset();
  if (!frontend.ask(RETRO_ENVIRONMENT_SET_PIXEL_FORMAT, RETRO_PIXEL_FORMAT_XRGB8888)) {
    throw host::Error("Forthrex needs a frontend that shows 32-bit pixels");
  }
  const Options options = read_options(frontend);
  Cartridge cartridge = load_cartridge(content);
  const Needs needs = detect_needs(cartridge.image);
  Player player(Machine(load_bios(frontend, options), std::move(cartridge), options.profile));
  SoftwareTube tube(load_overlay(frontend, content));
  game = std::make_unique<Game>(Game{options, std::move(player), std::move(tube), needs});
  declare_input(frontend);
}

void run_frame() {
  Options& options = game->options;
  if (frontend.get(RETRO_ENVIRONMENT_GET_VARIABLE_UPDATE, false)) {
    options = read_options(frontend);
    game->player.set_profile(options.profile);
    frontend.ask(RETRO_ENVIRONMENT_SET_GEOMETRY, geometry_of(options.tube));
  }
  Controls controls = read_input(frontend, devices, options.pointer_is_pen);
  // Games have the spinner in the second port, beside the player's pad in the first.
  if (game->needs.spinner && !controls.spinners[1].connected) {
    controls.spinners[1] = spinner_turned_by(controls.pads[0]);
  }
  controls.imager = options.imager.value_or(game->needs.imager);
  game->player.run_frame(controls);

  // The frames that run-ahead hides need no picture. With no display RetroArch hides them all, and
  // still takes its screenshots from them.
  const bool seen = (frontend.get(RETRO_ENVIRONMENT_GET_AUDIO_VIDEO_ENABLE, 1) & 1) != 0;
  game->has_display = game->has_display || seen;
  const std::uint8_t* pixels = nullptr;
  if (seen || !game->has_display) {
    game->player.strokes(options.phosphor, game->strokes);
    pixels = game->tube.draw(game->strokes, options.tube).data();
  }
  const retro_game_geometry size = geometry_of(options.tube);
  frontend.show_picture(pixels, size.base_width, size.base_height,
                        size.base_width * sizeof(std::uint32_t));
  frontend.play(game->player.machine().frame_audio());
}

std::span<std::uint8_t> memory(unsigned id) {
  if (game && id == RETRO_MEMORY_SAVE_RAM) return game->player.eeprom();
  if (game && id == RETRO_MEMORY_SYSTEM_RAM) return game->player.ram();
  return {};
}

}  // namespace
}  // namespace forthrex::libretro

using namespace forthrex::libretro;

unsigned retro_api_version() { return RETRO_API_VERSION; }

void retro_set_environment(retro_environment_t callback) {
  frontend.environment = callback;
  frontend.ask(RETRO_ENVIRONMENT_SET_SUPPORT_NO_GAME, true);
  attempt([] { declare_options(frontend); });
}

void retro_set_video_refresh(retro_video_refresh_t callback) { frontend.show_picture = callback; }
void retro_set_audio_sample(retro_audio_sample_t /*one_at_a_time*/) {}
void retro_set_audio_sample_batch(retro_audio_sample_batch_t callback) {
  frontend.play_samples = callback;
}
void retro_set_input_poll(retro_input_poll_t callback) { frontend.poll_input = callback; }
void retro_set_input_state(retro_input_state_t callback) { frontend.input_state = callback; }

void retro_init() {}
void retro_deinit() {
  game.reset();
  devices.fill(RETRO_DEVICE_JOYPAD);
}

void retro_get_system_info(retro_system_info* info) {
  *info = {"Forthrex", FORTHREX_VERSION, "bin|vec|gam", false, false};
}

void retro_get_system_av_info(retro_system_av_info* info) {
  *info = {geometry_of((game ? game->options : read_options(frontend)).tube),
           {static_cast<double>(forthrex::kCyclesPerSecond) / forthrex::kCyclesPerFrame,
            forthrex::kAudioRate}};
}

unsigned retro_get_region() { return RETRO_REGION_PAL; }

void retro_set_controller_port_device(unsigned port, unsigned device) {
  if (port < devices.size()) devices[port] = device;
}

bool retro_load_game(const retro_game_info* content) {
  return attempt([content] { load(content); });
}
bool retro_load_game_special(unsigned /*type*/, const retro_game_info* /*parts*/,
                             size_t /*count*/) {
  return false;
}
void retro_unload_game() { game.reset(); }

void retro_reset() {
  if (game) game->player.reset();
}

void retro_run() {
  if (game) attempt(run_frame);
}

size_t retro_serialize_size() { return game ? game->player.state_size() : 0; }

bool retro_serialize(void* data, size_t size) {
  const std::span out(static_cast<std::uint8_t*>(data), size);
  return game && attempt([out] { game->player.save_state(out); });
}

bool retro_unserialize(const void* data, size_t size) {
  const std::span bytes(static_cast<const std::uint8_t*>(data), size);
  return game && attempt([bytes] { game->player.load_state(bytes); });
}

// The Vectrex has no cheat codes. The frontend's own cheats work on the RAM below.
void retro_cheat_reset() {}
void retro_cheat_set(unsigned /*index*/, bool /*enabled*/, const char* /*code*/) {}

void* retro_get_memory_data(unsigned id) {
  return memory(id).empty() ? nullptr : memory(id).data();
}
size_t retro_get_memory_size(unsigned id) { return memory(id).size(); }
