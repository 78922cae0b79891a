if(NOT FORTHREX_DESKTOP)
  return()
endif()

forthrex_test(desktop desktop files_assemble)
set_target_properties(test-desktop PROPERTIES UNITY_BUILD ON)

find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_test(NAME window COMMAND Python3::Interpreter -B window_test.py $<TARGET_FILE:forthrex>
         $<TARGET_FILE:forthrex-cli> WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(window PROPERTIES SKIP_RETURN_CODE 77)
# D-Bus and the OpenGL driver leak, and the driver is unloaded before it could be named in a
# suppression. The desktop suite checks the app's own code for leaks.
set_tests_properties(window PROPERTIES ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)

add_test(NAME window-develop COMMAND Python3::Interpreter -B develop_test.py $<TARGET_FILE:forthrex>
         $<TARGET_FILE:forthrex-cli> WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(window-develop PROPERTIES SKIP_RETURN_CODE 77
                     ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
