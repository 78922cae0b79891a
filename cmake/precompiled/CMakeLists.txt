# Added once for each kind of flags; see ../precompile.cmake.
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_library(precompiled_${kind} OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
target_link_libraries(precompiled_${kind} PRIVATE forthrex_common)
target_precompile_headers(precompiled_${kind} PRIVATE common.hpp)
target_compile_options(precompiled_${kind} PRIVATE $<$<STREQUAL:${kind},O0>:-O0>)
