add_test(NAME export-in-mame
         COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/mame.sh $<TARGET_FILE:forthrex-cli>
                 ${PROJECT_BINARY_DIR}/emu/bios/bios.bin)
set_tests_properties(export-in-mame PROPERTIES SKIP_RETURN_CODE 77)
