forthrex_test(via6522 via6522)

add_executable(via6522-recordings recordings/main.cpp)
target_link_libraries(via6522-recordings PRIVATE via6522)
add_test(NAME via6522-recordings COMMAND via6522-recordings)
set_tests_properties(via6522-recordings PROPERTIES SKIP_RETURN_CODE 77)
