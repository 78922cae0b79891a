forthrex_test(rewind host)

add_executable(bench-rewind benchmark/main.cpp)
target_link_libraries(bench-rewind PRIVATE host)
