add_subdirectory(io)
add_subdirectory(symbols)
add_subdirectory(assemble)
add_subdirectory(import)

find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
forthrex_library(files files_io files_import files_symbols machine bios vector_display PkgConfig::libzip)
