add_executable(forthrex-rom tool/main.cpp)
target_compile_definitions(forthrex-rom PRIVATE FORTHREX_VERSION="${PROJECT_VERSION}")
target_link_libraries(forthrex-rom PRIVATE session files_assemble)

set(rom ${PROJECT_BINARY_DIR}/forth.rom)
file(GLOB_RECURSE inputs CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/*)
# Editors' swap and backup files come and go.
list(FILTER inputs EXCLUDE REGEX "/[.#][^/]*$|~$")
add_custom_command(
  OUTPUT ${rom}
  BYPRODUCTS ${PROJECT_BINARY_DIR}/forth.lst ${PROJECT_BINARY_DIR}/forth.sym
  COMMAND forthrex-rom forthrom/kernel/kernel.asm forthrom/system/system.fs ${PROJECT_BINARY_DIR}/forth
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
  DEPENDS forthrex-rom ${inputs}
  COMMENT "Compiling the Forth on the emulator"
  VERBATIM)
forthrex_embed(forth_rom ${rom})

# An export compiles the packages again, so the programs carry their source.
set(bundle ${PROJECT_BINARY_DIR}/forth_sources.txt)
add_custom_command(
  OUTPUT ${bundle}
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=${bundle} -P ${CMAKE_CURRENT_SOURCE_DIR}/tool/bundle.cmake
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  DEPENDS ${inputs}
  VERBATIM)
forthrex_embed(forth_sources ${bundle})

add_library(forthrom STATIC rom.cpp)
target_link_libraries(forthrom PUBLIC machine PRIVATE embedded_forth_rom embedded_forth_sources)
