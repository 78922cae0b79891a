find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_test(NAME docs/pages WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
         COMMAND Python3::Interpreter tests/docs/check_pages.py $<TARGET_FILE:forthrex-cli>)

file(GLOB_RECURSE pages CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/docs/*.md)
foreach(page IN LISTS pages ITEMS README.md)
  file(STRINGS ${PROJECT_SOURCE_DIR}/${page} examples REGEX "^```(forth|console|lesson)$")
  if(examples)
    add_test(NAME ${page} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
             COMMAND Python3::Interpreter tests/docs/run_examples.py $<TARGET_FILE:forthrex-cli> ${page})
  endif()
endforeach()

# The Forth benchmarks that the figures cite must still run. Their cycles are not judged.
file(STRINGS ${PROJECT_SOURCE_DIR}/docs/figures.md lines REGEX "tests/benchmarks/forth/")
string(REGEX MATCHALL "tests/benchmarks/forth/[a-z-]+\\.fs" benchmarks "${lines}")
list(REMOVE_DUPLICATES benchmarks)
foreach(benchmark IN LISTS benchmarks)
  add_test(NAME ${benchmark} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
           COMMAND forthrex-cli forth --max-cycles 4000000000 ${benchmark})
endforeach()
