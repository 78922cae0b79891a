add_subdirectory(io)
add_subdirectory(assemble)

if(NOT TARGET bios)
  add_subdirectory(stand_in)
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
forthrex_library(host host_io machine bios vector_display PkgConfig::libzip)
