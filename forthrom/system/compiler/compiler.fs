\ The compiler. The build reads this twice: the seed compiles it, and then it compiles itself.
\ So it may use only what seed.fs offers too: no counted loops, no locals, and never POSTPONE.
\
\ The front gathers each definition as a flow graph. A back end then turns that into code.

include headers.fs
include spaces.fs
include graph.fs
include paths.fs
include labels.fs
include compile.fs
include frames.fs
include recipes.fs
include control.fs
include loops.fs
include definitions.fs
include parsing.fs
include ../native/native.fs
include frame-pointer.fs
include data-words.fs
