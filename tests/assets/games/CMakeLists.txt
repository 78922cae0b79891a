add_library(game_players STATIC play/cabinet.cpp play/players.cpp)
target_link_libraries(game_players PUBLIC forthrex_common session exporting forthrom)
target_compile_definitions(game_players PRIVATE FORTHREX_GAMES="${PROJECT_SOURCE_DIR}/assets/games")

forthrex_test(games game_players)

find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_test(NAME tutorial COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/tutorial.py
                               $<TARGET_FILE:forthrex-cli>)
