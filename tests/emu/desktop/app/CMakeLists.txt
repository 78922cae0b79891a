if(NOT FORTHREX_DESKTOP)
  return()
endif()

# It needs a display, so player_test.py runs it.
add_executable(test-app app_test.cpp)
target_link_libraries(test-app PRIVATE test_main desktop)
set_target_properties(test-app PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_compile_options(test-app PRIVATE -O0)

find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_test(NAME window-player COMMAND Python3::Interpreter -B player_test.py $<TARGET_FILE:forthrex>
         $<TARGET_FILE:forthrex-cli> $<TARGET_FILE:test-app>
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/..)
set_tests_properties(window-player PROPERTIES SKIP_RETURN_CODE 77
                     ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
