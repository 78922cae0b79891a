# The packages' own tests again, with the other packages loaded, in each of the threaded models.
foreach(model indirect direct subroutine)
  foreach(test blocks/blocks gforth/gforth lists/lists mcf/classes mcf/stacks neon/classes neon/library
               neon/extensions oforth/dispatch oforth/values oof/objects strings/descriptors
               vecforth/vecforth)
    add_test(NAME together/${model}/${test}
             COMMAND forthrex-cli forth --max-cycles 4000000000 harness.fs packages/together/others.fs
                     -e ${model}-threaded packages/${test}_test.fs
             WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/tests/forthrom)
  endforeach()
endforeach()
