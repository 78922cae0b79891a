\ What a cartridge can have besides its 32 KiB of ROM: a second bank, and a chip that keeps scores.

[undefined] exporting [if] include declarations.fs [then]

package cartridge
uses assembler

include line.fs
include one-wire.fs
include saves.fs
include bank-store.fs
include bank.fs

private paged
' start-bank on-load
end-package
