find_package(PkgConfig REQUIRED)
pkg_check_modules(sdl2 REQUIRED IMPORTED_TARGET sdl2)
pkg_check_modules(imgui REQUIRED IMPORTED_TARGET imgui freetype2)
find_package(nlohmann_json REQUIRED)

add_subdirectory(${PROJECT_SOURCE_DIR}/vector_display/gl ${PROJECT_BINARY_DIR}/vector_display/gl)
add_subdirectory(model)

file(GLOB sources CONFIGURE_DEPENDS *.cpp dialogs/*.cpp library/*.cpp panes/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
add_library(desktop STATIC ${sources})
target_link_libraries(desktop PUBLIC desktop_model options PkgConfig::imgui PkgConfig::sdl2)
forthrex_many_small_files(desktop)

add_executable(forthrex main.cpp)
target_link_libraries(forthrex PRIVATE desktop)
