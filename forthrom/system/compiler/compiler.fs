\ The compiler. The build reads this twice: the seed compiles it, and then it compiles itself.
\ So it may use only what seed.fs offers too, and never POSTPONE.

include headers.fs
include spaces.fs
include recipes.fs
include compile.fs
include ../native/native.fs
include control.fs
include loops.fs
include definitions.fs
include data-words.fs
include parsing.fs
