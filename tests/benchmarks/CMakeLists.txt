add_executable(bench-rewind rewind.cpp)
target_link_libraries(bench-rewind PRIVATE session)

add_executable(bench-games games.cpp)
target_link_libraries(bench-games PRIVATE game_players)

if(FORTHREX_DESKTOP)
  add_executable(desktop-benchmark desktop.cpp)
  target_link_libraries(desktop-benchmark PRIVATE desktop)
  set_target_properties(desktop-benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
endif()
