find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp terminal/*.cpp test/*.cpp)
add_executable(forthrex-cli ${sources})
target_link_libraries(forthrex-cli PRIVATE session files_assemble exporting trace learn Threads::Threads forthrom options)
set_source_files_properties(manual.cpp PROPERTIES COMPILE_DEFINITIONS
                            FORTHREX_VERSION="${PROJECT_VERSION}")

if(NOT WIN32)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(libedit REQUIRED IMPORTED_TARGET libedit)
  target_link_libraries(forthrex-cli PRIVATE PkgConfig::libedit)
endif()
