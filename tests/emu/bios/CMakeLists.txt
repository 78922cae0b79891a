forthrex_test(bios compatibility)

# Without the original BIOS this suite is left out of the test above, and skips here.
add_test(NAME bios-original COMMAND test-bios --no-skip --test-suite=original)
set_tests_properties(bios-original PROPERTIES SKIP_REGULAR_EXPRESSION "skipped: set FORTHREX_BIOS")
