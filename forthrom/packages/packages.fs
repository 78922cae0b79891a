\ The packages, each after those that it uses.

\ Tools.
include assembler/assembler.fs

\ The optional word sets.
include float/float.fs

include blocks/blocks.fs
include files/files.fs

include tasks/tasks.fs

include threading/threading.fs

\ Closures, strings and lists.
include closures/closures.fs
include strings/strings.fs
include lists/lists.fs

\ The object systems.
include mcf/mcf.fs

include neon/neon.fs

include oof/oof.fs

include oforth/oforth.fs

\ The rest of EuroForth 2018.
include vectors/vectors.fs

include seed/seed.fs

include quid/quid.fs

\ Games.
include cartridge/cartridge.fs
include vectrex/vectrex.fs
include live/live.fs

\ For programs written for other Forths.
include gforth/gforth.fs
include vecforth/vecforth.fs
