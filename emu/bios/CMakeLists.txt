set(image ${CMAKE_CURRENT_BINARY_DIR}/bios.bin)
forthrex_assemble(${image} bios.asm)
forthrex_embed(bios ${image})
# The image of release 0.1, built from its sources. Traces of version 1 run on it.
forthrex_embed(first_bios revision-1.bin)

# The names go from the assembly source to C++ as a list of initialisers.
foreach(list entries variables)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${list}.inc)
  file(READ ${list}.inc text)
  string(REGEX MATCHALL "[A-Za-z0-9_]+ +equ \\$[0-9A-F]+" names "${text}")
  list(TRANSFORM names REPLACE "([^ ]+) +equ \\$(.+)" "Symbol{0x\\2, \"\\1\"},\n")
  list(JOIN names "" names)
  file(CONFIGURE OUTPUT bios_${list}.inc CONTENT "${names}")
endforeach()

forthrex_library(bios)
target_include_directories(bios PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(bios PRIVATE embedded_bios embedded_first_bios)
