\ Oforth, after Franck Bensusan: a dialect in which every value is an object, classes stay open,
\ and each message has a virtual table that grows as the message is sent.

package oforth
[undefined] exporting  s" float" package-named first-rom-nt u< or constant floats?
floats? [if] requires float [then]
uses assembler

include layout.fs
include errors.fs
include search.fs
include memory.fs
include dispatch.fs
include names.fs
include numbers.fs
include collections.fs
include objects.fs
include streams.fs
include words.fs
include library/numbers.fs
include library/lists.fs
include library/strings.fs

paged
include pieces.fs
include classes.fs
include messages.fs
include methods.fs
include sends.fs
include built-ins.fs
include brackets.fs
include literals.fs
floats? [if] include floats.fs [else] include no-floats.fs [then]
[undefined] exporting [if] include bench.fs [then]
include locals.fs
include control.fs
include structures.fs
include definers.fs
include plain-words.fs
include tokens.fs
include see.fs
include start.fs

' start on-load
end-package
