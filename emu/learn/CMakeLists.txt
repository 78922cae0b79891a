file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(learn STATIC ${sources})
target_link_libraries(learn PUBLIC inspect)
forthrex_many_small_files(learn)
