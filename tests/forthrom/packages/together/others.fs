\ The packages that hook into the interpreter or give standard words new meanings. The test that
\ follows brings its own package to the front.
needs mcf  needs oforth  needs neon  needs oof  needs strings  needs lists  needs vectors  needs seed
needs threading  needs gforth  needs vecforth  needs assembler
synonym -> =>>
