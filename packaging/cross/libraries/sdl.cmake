# SDL, with the settings that it ships for each platform, less its own renderers.
set(sdl ${SOURCES}/libsdl2)
set(parts . atomic audio cpuinfo events file haptic joystick render sensor stdlib thread timer video
          video/dummy audio/disk audio/dummy)
if(WIN32)
  list(APPEND parts audio/directsound audio/wasapi audio/winmm core/windows dynapi filesystem/windows
       haptic/windows hidapi joystick/hidapi joystick/virtual joystick/windows libm loadso/windows locale
       locale/windows misc misc/windows power power/windows sensor/dummy sensor/windows
       thread/windows timer/windows video/windows)
  set(single thread/generic/SDL_syscond.c render/direct3d*/SDL_render_d3d*.c)
  # MinGW claims to have the headers of Windows 10, but lacks the one for its newest gamepads.
  file(CONFIGURE OUTPUT ${generated}/winsdkver.h CONTENT "#define _WIN32_MAXVER 0x0603\n")
  set(system gdi32 imm32 ole32 oleaut32 setupapi shell32 uuid version winmm)
  set(unused OGL_ES2 D3D D3D11 D3D12 OGL)
  set(settings SDL_VIDEO_OPENGL_ES2=0 SDL_VIDEO_OPENGL_EGL=0)
  list(TRANSFORM unused REPLACE "(.+)" "SDL_VIDEO_RENDER_\\1=0")
  list(APPEND settings ${unused})
else()
  list(APPEND parts audio/emscripten filesystem/emscripten joystick/emscripten misc misc/emscripten
       sensor/dummy loadso/dlopen thread/generic timer/unix video/emscripten)
endif()
list(TRANSFORM parts APPEND /*.c)
library(SDL2 ${sdl}/src ${parts} ${single})
target_include_directories(SDL2 PRIVATE ${sdl}/include)
target_compile_definitions(SDL2 PRIVATE SDL_RENDER_DISABLED=1 SDL_LEAN_AND_MEAN=1 ${settings})
install(DIRECTORY ${sdl}/include/ DESTINATION include/SDL2)
pkg_config(sdl2 include/SDL2 SDL2 ${system})
