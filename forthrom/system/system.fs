\ The Forth system, in the order in which the ROM build compiles it.

include bootstrap/seed.fs
swap-headers
include compiler/state.fs
include compiler/nodes.fs
include native/workspace.fs
swap-headers

\ The seed compiles the compiler into RAM, and that one compiles it again into ROM.
include bootstrap/paging.fs
include compiler/compiler.fs
include bootstrap/hand-over.fs
include compiler/compiler.fs
include compiler/literals.fs

\ What a finished game may need goes beside the kernel's run-time.
runtime
include runtime/core.fs
include runtime/errors.fs
include runtime/division.fs
include runtime/doubles.fs
include runtime/numbers.fs
include runtime/strings.fs
include runtime/heap.fs

paged
include native/division.fs
include words/values.fs
include words/search-order.fs
include interpreter/layout.fs
include interpreter/chains.fs
include interpreter/handlers.fs
include interpreter/sources.fs
include interpreter/messages.fs
include interpreter/screen.fs
include interpreter/terminal.fs
include interpreter/prompt.fs
include words/parsing.fs
include words/string-literals.fs
include words/locals.fs
include words/structures.fs
include words/names.fs
include words/conditionals.fs
include words/markers.fs
include words/packages.fs
include words/substitution.fs
include words/environment.fs
include words/calendar.fs
include words/display.fs
include tools/disassembler.fs
include tools/see.fs
include tools/help.fs
include words/files.fs

\ From here on the real interpreter reads the source.
start-interpreter
include bootstrap/finish.fs
