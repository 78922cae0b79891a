find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp terminal/*.cpp test/*.cpp)
add_executable(forthrex-cli ${sources})
target_link_libraries(forthrex-cli PRIVATE session files_assemble exporting trace learn Threads::Threads forthrom CLI11::CLI11)
set_source_files_properties(command_line.cpp manual.cpp PROPERTIES COMPILE_DEFINITIONS
                            FORTHREX_VERSION="${PROJECT_VERSION}")
if(NOT MSVC)
  # Optimising CLI11 would take longer than all the rest of the program, and gain nothing.
  set_source_files_properties(command_line.cpp PROPERTIES COMPILE_OPTIONS -O0
                              SKIP_UNITY_BUILD_INCLUSION ON)
endif()

if(NOT WIN32)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(libedit REQUIRED IMPORTED_TARGET libedit)
  target_link_libraries(forthrex-cli PRIVATE PkgConfig::libedit)
endif()
