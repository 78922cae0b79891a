\ What the programs of Phillip Eaton's VecForth need, beyond the words of the package vectrex.

package vecforth
requires assembler
requires vectrex

include words.fs
include spellings.fs
include code.fs

' start-vecforth on-load
end-package
