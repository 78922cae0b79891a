\ A postfix assembler for the 6809.

package assembler

wordlist constant assembler-words
: mnemonics ( -- ) assembler-words set-current ;   \ like PUBLIC, for the ASSEMBLER vocabulary

include operands.fs
include encoding.fs
include labels.fs
include instructions.fs
include structures.fs
include code.fs

' start-assembler on-load
end-package
