# Each archive holds what one release stored and offered. store.py makes them, and they never change.
find_package(Python3 REQUIRED COMPONENTS Interpreter)

set(unpacked ${CMAKE_CURRENT_BINARY_DIR}/unpacked)
file(GLOB archives CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.tar.xz)
foreach(archive IN LISTS archives)
  string(REPLACE .tar.xz "" version ${archive})
  file(ARCHIVE_EXTRACT INPUT ${CMAKE_CURRENT_SOURCE_DIR}/${archive} DESTINATION ${unpacked}/${version})
  foreach(part Stored Programs Offered)
    string(TOLOWER release-${version}-${part} name)
    add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest test_release.${part}
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT
                         "FORTHREX_BUILD=${PROJECT_BINARY_DIR};FORTHREX_RELEASE=${unpacked}/${version}")
  endforeach()
endforeach()

if(FORTHREX_DESKTOP)
  forthrex_test(release-app desktop_model)
  target_compile_definitions(test-release-app PRIVATE FORTHREX_RELEASES="${unpacked}")
endif()
