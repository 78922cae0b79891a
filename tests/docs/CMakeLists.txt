find_package(Python3 REQUIRED COMPONENTS Interpreter)

file(GLOB_RECURSE pages CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/docs/*.md)
foreach(page IN LISTS pages ITEMS README.md)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${page})
    file(STRINGS ${PROJECT_SOURCE_DIR}/${page} examples REGEX "^```forth$")
    if(examples)
      add_test(NAME ${page} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
               COMMAND Python3::Interpreter tests/docs/run_examples.py $<TARGET_FILE:forthrex-cli> ${page})
    endif()
  endif()
endforeach()
