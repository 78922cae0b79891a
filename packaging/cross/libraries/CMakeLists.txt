# Builds the third-party libraries for Windows or the browser, from the sources in SOURCES, and
# installs them as Debian does, so that the project finds them in its usual way. Only the parts
# that Forthrex uses are compiled. The libraries' own build systems are passed over, since their
# hundreds of probes take longer than the compiling.
cmake_minimum_required(VERSION 3.25)
project(libraries LANGUAGES C CXX)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_INSTALL_MESSAGE NEVER)
add_compile_options(-w -ffunction-sections -fdata-sections)
add_compile_definitions(NDEBUG)
set(generated ${PROJECT_BINARY_DIR}/generated)
include_directories(${generated})

# library(NAME FOLDER PATTERN...)
function(library name folder)
  list(TRANSFORM ARGN PREPEND ${folder}/)
  file(GLOB sources ${ARGN})
  add_library(${name} STATIC ${sources})
  install(TARGETS ${name} DESTINATION lib)
endfunction()

# pkg_config(NAME INCLUDE_FOLDER LIBRARY...)
function(pkg_config name include)
  list(TRANSFORM ARGN PREPEND -l)
  list(JOIN ARGN " " libraries)
  file(WRITE ${generated}/${name}.pc "Name: ${name}\nDescription:\nVersion: 0\n"
       "Cflags: -I\${pcfiledir}/../../${include}\nLibs: -L\${pcfiledir}/.. ${libraries}\n")
  install(FILES ${generated}/${name}.pc DESTINATION lib/pkgconfig)
endfunction()

# cmake_package(NAME HEADERS): the target NAME::NAME, with the library of that name if there is one.
function(cmake_package name headers)
  configure_file(package.cmake.in ${generated}/${name}Config.cmake @ONLY)
  install(FILES ${generated}/${name}Config.cmake DESTINATION lib/cmake/${name})
  install(DIRECTORY ${headers} DESTINATION include)
endfunction()

# --- These are headers, the same for every platform.
cmake_package(CLI11 /usr/include/CLI)
cmake_package(nlohmann_json /usr/include/nlohmann)
install(DIRECTORY /usr/include/stb DESTINATION include)
library(stb ${PROJECT_SOURCE_DIR} stb.c)
file(COPY /usr/include/stb DESTINATION ${generated})

# --- fmt
library(fmt ${SOURCES}/fmtlib src/format.cc)
target_include_directories(fmt PRIVATE ${SOURCES}/fmtlib/include)
cmake_package(fmt ${SOURCES}/fmtlib/include/fmt)

# --- libzip, with the half of zlib that unpacks, which FreeType carries
set(zlib ${SOURCES}/freetype/src/gzip)
library(z ${zlib} adler32.c crc32.c inffast.c inflate.c inftrees.c zutil.c)
target_sources(z PRIVATE no_deflate.c)
target_include_directories(z PRIVATE ${zlib})
target_compile_definitions(z PRIVATE ft_memcpy=memcpy ft_memcmp=memcmp ft_memset=memset)
include(libzip.cmake)
pkg_config(libzip include zip z)

# --- FreeType, for TrueType only
set(freetype ${SOURCES}/freetype)
library(freetype ${freetype}/src base/ftbase.c base/ftbitmap.c base/ftdebug.c base/ftglyph.c
        base/ftinit.c base/ftmm.c base/ftsynth.c base/ftsystem.c autofit/autofit.c gzip/ftgzip.c
        psnames/psnames.c sfnt/sfnt.c smooth/smooth.c truetype/truetype.c)
target_include_directories(freetype PUBLIC ${freetype}/include
                           PRIVATE ${PROJECT_SOURCE_DIR} ${zlib})
target_compile_definitions(freetype PRIVATE FT2_BUILD_LIBRARY FT_CONFIG_OPTION_SYSTEM_ZLIB
                           "FT_CONFIG_MODULES_H=<freetype_modules.h>")
pkg_config(freetype2 include freetype z)

# --- SDL
include(sdl.cmake)

# --- Dear ImGui
set(imgui ${SOURCES}/imgui)
library(imgui ${imgui} imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp
        backends/imgui_impl_sdl.cpp backends/imgui_impl_opengl3.cpp misc/cpp/imgui_stdlib.cpp
        misc/freetype/imgui_freetype.cpp)
target_include_directories(imgui PRIVATE ${imgui} ${SOURCES}/libsdl2/include)
target_link_libraries(imgui PRIVATE freetype)
target_compile_definitions(imgui PRIVATE $<$<BOOL:${EMSCRIPTEN}>:IMGUI_IMPL_OPENGL_ES3>)
file(GLOB headers ${imgui}/*.h ${imgui}/misc/cpp/*.h ${imgui}/misc/freetype/*.h)
install(FILES ${headers} DESTINATION include/imgui)
install(DIRECTORY ${imgui}/backends DESTINATION include/imgui FILES_MATCHING PATTERN *.h)
pkg_config(imgui include/imgui imgui)
