if(NOT TARGET forthrex_libretro)
  return()
endif()

find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_test(NAME libretro COMMAND Python3::Interpreter -B -m unittest core_test
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
# Python cannot load a library that was built with a sanitizer.
set_tests_properties(libretro PROPERTIES ENVIRONMENT FORTHREX_BUILD=${PROJECT_BINARY_DIR}
                     DISABLED $<OR:$<BOOL:${FORTHREX_SANITIZE}>,$<BOOL:${FORTHREX_FUZZ}>>)
