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

# Cycle counts do not vary, so the page of figures must have those that the benchmarks give now.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/figures.md)
file(STRINGS ${PROJECT_SOURCE_DIR}/docs/figures.md marks REGEX "^<!-- .*\\.fs -->$")
string(REGEX MATCHALL "[a-z/-]+\\.fs" benchmarks "${marks}")
foreach(benchmark IN LISTS benchmarks)
  add_test(NAME figures/${benchmark}
           COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/tests/benchmarks/update_figures.py --check
                   --cli $<TARGET_FILE:forthrex-cli> ${benchmark})
endforeach()
