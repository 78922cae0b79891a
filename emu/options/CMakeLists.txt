find_package(CLI11 REQUIRED)

forthrex_library(options)
target_link_libraries(options PRIVATE CLI11::CLI11)
set_source_files_properties(parser.cpp PROPERTIES COMPILE_DEFINITIONS
                            FORTHREX_VERSION="${PROJECT_VERSION}")
if(NOT MSVC)
  # Optimising CLI11 would take longer than all the rest of a program, and gain nothing.
  set_source_files_properties(parser.cpp PROPERTIES COMPILE_OPTIONS -O0
                              SKIP_UNITY_BUILD_INCLUSION ON)
endif()
