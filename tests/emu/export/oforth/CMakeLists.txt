# Each game checks itself in the trial run of its export, and throws if a value is wrong.
foreach(game IN ITEMS integers floats)
  add_test(NAME oforth-export/${game}
           COMMAND forthrex-cli build ${CMAKE_CURRENT_SOURCE_DIR}/${game}.fs --strict
                   -o ${CMAKE_CURRENT_BINARY_DIR}/${game}.bin)
endforeach()
