# What every target of the project shares: the include root, warnings and fmt.
add_library(forthrex_common INTERFACE)
target_include_directories(forthrex_common INTERFACE ${PROJECT_SOURCE_DIR})
target_link_libraries(forthrex_common INTERFACE fmt::fmt)
if(NOT MSVC)
  target_compile_options(forthrex_common INTERFACE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
                         -Wno-sign-conversion $<$<BOOL:${FORTHREX_WERROR}>:-Werror>)
endif()

if(MINGW)
  # Templates make more sections than the old object format can count.
  target_compile_options(forthrex_common INTERFACE $<$<COMPILE_LANGUAGE:CXX>:-Wa,-mbig-obj>)
elseif(EMSCRIPTEN)
  target_compile_options(forthrex_common INTERFACE
      "$<$<COMPILE_LANGUAGE:CXX>:-include${PROJECT_SOURCE_DIR}/packaging/cross/web/standard_library.hpp>"
      -Wno-shorten-64-to-32)
endif()

if(FORTHREX_SANITIZE OR FORTHREX_FUZZ)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
                      -g1)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

if(FORTHREX_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
  add_link_options(-fsanitize=fuzzer-no-link)
endif()

# forthrex_library(NAME [DEPENDENCY...]): a static library of the .cpp files in this folder.
function(forthrex_library name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_library(${name} STATIC ${sources})
  target_link_libraries(${name} PUBLIC forthrex_common ${ARGN})
endfunction()

# forthrex_many_small_files(TARGET): compiles them in batches, since each would spend most of its
# time on the same headers. Names in their anonymous namespaces must then differ.
function(forthrex_many_small_files target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 10)
endfunction()

# forthrex_add_part(FOLDER): adds a part from layers.txt. Optimising is most of a build's time, so
# each part gets only as much as its speed repays.
function(forthrex_add_part part)
  if(part MATCHES "^(via6522|psg|vector_display|emu/machine)$")
    set(kind O3)
  else()
    set(kind O${FORTHREX_COLD_LEVEL})
  endif()
  string(REGEX REPLACE -O[23] -${kind} CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
  # These parts also go into the RetroArch core, which is a shared library.
  if(NOT CMAKE_CROSSCOMPILING AND (kind STREQUAL O3 OR part MATCHES "^emu/(bios|files)$"))
    set(CMAKE_POSITION_INDEPENDENT_CODE ON)
    add_compile_options(-fno-semantic-interposition)
    string(APPEND kind _shared)
  endif()
  add_subdirectory(${part})
  forthrex_precompile(${part} ${kind})
endfunction()
