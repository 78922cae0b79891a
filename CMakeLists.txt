cmake_minimum_required(VERSION 3.25)
project(forthrex VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "A cycle-accurate Vectrex emulator with a Forth cartridge")

option(FORTHREX_DESKTOP "Build the desktop app, which needs SDL2, OpenGL and Dear ImGui" ON)
option(FORTHREX_TESTS "Build the tests and benchmarks" ON)
option(FORTHREX_SANITIZE "Build everything with AddressSanitizer and UBSan" OFF)
option(FORTHREX_FUZZ "Build the libFuzzer programs in tests/fuzz, with Clang" OFF)
option(FORTHREX_WERROR "Treat compiler warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

find_package(fmt REQUIRED)
include(cmake/targets.cmake)
include(cmake/embed.cmake)

# In order of dependency: a part includes only parts listed before it.
set(parts cpu6809 via6522 psg vector_display emu/bios emu/machine emu/host forthrom emu/inspect
          emu/cli)
if(FORTHREX_DESKTOP)
  list(APPEND parts emu/desktop)
endif()
if(FORTHREX_TESTS)
  enable_testing()
  list(APPEND parts tests)
endif()
foreach(part IN LISTS parts)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${part}/CMakeLists.txt)
    add_subdirectory(${part})
  endif()
endforeach()

include(cmake/install.cmake)
