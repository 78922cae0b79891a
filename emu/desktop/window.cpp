#include "emu/desktop/window.hpp"

#include <SDL.h>
#include <backends/imgui_impl_opengl3.h>
#include <backends/imgui_impl_sdl.h>
#include <imgui.h>
#include <imgui_internal.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "emu/desktop/platform.hpp"
#include "emu/desktop/theme.hpp"
#include "vector_display/gl/opengl.hpp"
#include "vector_display/gl/tube_renderer.hpp"

namespace forthrex::desktop {
namespace {

constexpr WindowSize kSmallest{640, 480};

WindowSize default_size() {
  SDL_Rect usable{0, 0, 1280, 720};
  SDL_GetDisplayUsableBounds(0, &usable);
  return {std::max(usable.w * 4 / 5, std::min(usable.w, 1280)),
          std::max(usable.h * 4 / 5, std::min(usable.h, 720))};
}

// The scale that suits a window, in quarters. Displays misreport their density too often to ask.
float scale_for(WindowSize size, float density) {
  const auto width = static_cast<float>(size.width);
  const auto height = static_cast<float>(size.height);
  // Only a browser's window, as on a phone, can be this narrow.
  if (size.width < kSmallest.width) return 0.75F;
  // macOS, Wayland and browsers scale points to pixels themselves.
  if (density > 1) return 1;
  return std::clamp(std::floor(std::min(width / 1440, height / 900) * 4) / 4, 1.0F, 3.0F);
}

double refresh_interval(SDL_Window* window) {
  SDL_DisplayMode mode{};
  SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(window), &mode);
  return 1.0 / std::max(mode.refresh_rate, 60);
}

}  // namespace

double now() {
  return static_cast<double>(SDL_GetPerformanceCounter()) /
         static_cast<double>(SDL_GetPerformanceFrequency());
}

void show_fatal_error(const std::string& message) {
  if (SDL_getenv("DESKTOP_STARTUP_ID") != nullptr || std::string(SDL_GetPlatform()) != "Linux") {
    SDL_ShowSimpleMessageBox(SDL_MESSAGEBOX_ERROR, "Forthrex", message.c_str(), nullptr);
  }
}

bool escape_pressed() { return ImGui::IsKeyPressed(ImGui::GetKeyIndex(ImGuiKey_Escape)); }

void leave_text_field() { ImGui::ClearActiveID(); }

bool gui_has_keyboard() {
  return ImGui::GetIO().WantTextInput || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

Window::Window(WindowSize size) {
  try {
    open(size);
  } catch (const NoDisplay&) {
    close();
    throw;
  }
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui_ImplSDL2_InitForOpenGL(window_, context_);
  ImGui_ImplOpenGL3_Init(kInBrowser ? "#version 300 es" : "#version 330 core");
}

Window::~Window() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui_ImplSDL2_Shutdown();
  ImGui::DestroyContext();
  close();
}

void Window::open(WindowSize size) {
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  // The rest of a web page must get its own keys.
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_KEYBOARD_ELEMENT, "#canvas");
  SDL_SetMainReady();
  if (SDL_Init(SDL_INIT_VIDEO) != 0) {
    throw NoDisplay(SDL_GetError());
  }
  // SDL falls back on these when there is no display, and a window on them is never seen.
  const std::string driver = SDL_GetCurrentVideoDriver();
  if (driver == "offscreen" || driver == "dummy") {
    throw NoDisplay("there is no display");
  }
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS,
                      kInBrowser ? 0 : int{SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG});
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK,
                      kInBrowser ? SDL_GL_CONTEXT_PROFILE_ES : SDL_GL_CONTEXT_PROFILE_CORE);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, kInBrowser ? 0 : 3);
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
  if (size.width <= 0 || size.height <= 0) {
    size = default_size();
  }
  window_ = SDL_CreateWindow("Forthrex", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                             std::max(size.width, kSmallest.width),
                             std::max(size.height, kSmallest.height),
                             SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  context_ = window_ != nullptr ? SDL_GL_CreateContext(window_) : nullptr;
  if (context_ == nullptr) {
    throw NoDisplay(SDL_GetError());
  }
  const auto find = [](const char* name) {
    return reinterpret_cast<vector_display::gl::GlFunction>(SDL_GL_GetProcAddress(name));
  };
  if (!vector_display::gl::load_opengl(find)) {
    throw NoDisplay("the OpenGL driver is older than 3.3");
  }
  if (!kInBrowser) {
    SDL_SetWindowMinimumSize(window_, kSmallest.width, kSmallest.height);
    SDL_GL_SetSwapInterval(1);
  }
}

void Window::close() {
  if (context_ != nullptr) {
    SDL_GL_DeleteContext(context_);
  }
  if (window_ != nullptr) {
    SDL_DestroyWindow(window_);
  }
  SDL_Quit();
}

bool Window::poll(SDL_Event& event, const std::function<bool(const SDL_Event&)>& intercept) {
  if (frames_to_wait_ > 0 || SDL_PollEvent(&event) == 0) {
    return false;
  }
  if (intercept(event)) {
    event.type = SDL_FIRSTEVENT;
    return true;
  }
  ImGui_ImplSDL2_ProcessEvent(&event);
  // Dear ImGui 1.86 samples the keyboard once a frame, so a text field would miss an editing key
  // that went down and up within one. Such a key is the last event of its frame.
  if ((event.type == SDL_KEYDOWN || event.type == SDL_KEYUP) && gui_has_keyboard()) {
    const SDL_Keysym& key = event.key.keysym;
    ImGui::GetIO().KeyCtrl = (key.mod & KMOD_CTRL) != 0;
    const bool printable = (key.sym >= SDLK_SPACE && key.sym < SDLK_DELETE) ||
                           key.sym == SDLK_LSHIFT || key.sym == SDLK_RSHIFT;
    if (event.type == SDL_KEYDOWN && (key.sym == SDLK_RETURN || key.sym == SDLK_ESCAPE)) {
      let_focus_settle();
    } else if (!printable || ImGui::GetIO().KeyCtrl) {
      frames_to_wait_ = 1;
    }
  }
  return true;
}

float Window::pixels_per_point() const {
  int pixels = 0;
  SDL_GL_GetDrawableSize(window_, &pixels, nullptr);
  return std::max(static_cast<float>(pixels) / static_cast<float>(std::max(size().width, 1)), 1.0F);
}

void Window::begin_frame(float ui_scale) {
  const float density = pixels_per_point();
  if (ui_scale <= 0) {
    ui_scale = scale_for(size(), density);
  }
  ui_scale = std::max(ui_scale, 0.5F);
  if (ui_scale != font_scale_ || density != font_density_) {
    const bool uploaded = font_scale_ != 0;
    font_scale_ = ui_scale;
    font_density_ = density;
    apply_theme(ui_scale, density);
    if (uploaded) {
      ImGui_ImplOpenGL3_DestroyFontsTexture();
      ImGui_ImplOpenGL3_CreateFontsTexture();
    }
  }
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplSDL2_NewFrame();
}

void Window::present() {
  frames_to_wait_ = std::max(frames_to_wait_ - 1, 0);
  int width = 0;
  int height = 0;
  SDL_GL_GetDrawableSize(window_, &width, &height);
  glViewport(0, 0, width, height);
  const ImVec4 backdrop = ImGui::ColorConvertU32ToFloat4(colour::kBackdrop);
  glClearColor(backdrop.x, backdrop.y, backdrop.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  SDL_GL_SwapWindow(window_);

  // Some drivers never wait for the display, and none does for a hidden window.
  const double spare = 0.9 * refresh_interval(window_) - (now() - last_present_);
  if (!kInBrowser && spare > 0.002) {
    SDL_Delay(static_cast<Uint32>(spare * 1000));
  }
  last_present_ = now();
}

void Window::set_title(const std::string& title) {
  if (title != title_) {
    title_ = title;
    SDL_SetWindowTitle(window_, title_.c_str());
  }
}

void Window::set_full_screen(bool on) {
  SDL_SetWindowFullscreen(window_, on ? Uint32{SDL_WINDOW_FULLSCREEN_DESKTOP} : 0);
}

bool Window::full_screen() const {
  return (SDL_GetWindowFlags(window_) & SDL_WINDOW_FULLSCREEN) != 0;
}

WindowSize Window::size() const {
  WindowSize size;
  SDL_GetWindowSize(window_, &size.width, &size.height);
  return size;
}

}  // namespace forthrex::desktop
