find_path(LIBRETRO_INCLUDE_DIR libretro.h PATH_SUFFIXES libretro-common)
if(CMAKE_CROSSCOMPILING OR NOT LIBRETRO_INCLUDE_DIR)
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(forthrex_libretro MODULE ${sources} ${PROJECT_SOURCE_DIR}/vector_display/gl/afterglow.cpp)
target_include_directories(forthrex_libretro SYSTEM PRIVATE ${LIBRETRO_INCLUDE_DIR})
target_compile_definitions(forthrex_libretro PRIVATE FORTHREX_VERSION="${PROJECT_VERSION}")
target_compile_options(forthrex_libretro PRIVATE -fno-semantic-interposition)
target_link_libraries(forthrex_libretro PRIVATE files)
target_link_options(forthrex_libretro PRIVATE
                    LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(forthrex_libretro PROPERTIES PREFIX ""
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set_source_files_properties(software_tube.cpp PROPERTIES COMPILE_OPTIONS "-O3;-fno-math-errno")
configure_file(forthrex_libretro.info.in ${PROJECT_BINARY_DIR}/forthrex_libretro.info @ONLY)
