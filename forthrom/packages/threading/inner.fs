\ The inner interpreters. IP, the instruction pointer, is Y: it points at the next cell of a list.
\ W, the working register, is X: it holds the cell that NEXT has just fetched.
\
\              indirect-threaded            direct-threaded
\   the xt     JSR enter-indirect           JSR enter-direct      for callers of any other kind
\   xt+3       the address of DOCOL         JMP DOCOL             what a list of the same kind holds
\   then       the cells                    the cells

private
paged
assembler-words >order
: indirect-next, ( -- ) ,y++ ldx,  0 ,x [] jmp, ;
: direct-next, ( -- ) ,y++ ldx,  0 ,x jmp, ;
previous
near

\ DOCOL saves IP, and points it at the cells of the word that W names.
label indirect-docol  y pshs,  2 ,x leay,  indirect-next,  end-code
label direct-docol    y pshs,  3 ,x leay,  direct-next,    end-code

\ Machine code inside a list calls one of these to go on with the cells that follow the call.
label indirect-resume  y puls,  indirect-next,  end-code
label direct-resume    y puls,  direct-next,    end-code

\ A word that was called as a subroutine exits into a list of one cell, which returns to the caller.
\ That list is on the return stack twice, so that R> DROP in the word skips its caller, as it should.
label return-to-caller  2 ,s leas,  rts,  end-code
table direct-return     return-to-caller ,  end-table     \ as a code field, it serves the next too
table indirect-return   direct-return ,  end-table

label enter-indirect  x puls,  indirect-return # ldy,  y pshs,  0 ,x [] jmp,  end-code
label enter-direct    x puls,  direct-return # ldy,    y pshs,  0 ,x jmp,     end-code

\ The other way round: where a subroutine that skips its caller lands, if that is a list.
label indirect-skip  2 ,s leas,  indirect-resume bra,  end-code
label direct-skip    2 ,s leas,  direct-resume bra,    end-code
