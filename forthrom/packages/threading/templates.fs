\ The primitives that only a list can use. Each gets NEXT at its end when it is copied for use.
\ Some take the cell at IP as an argument.

private
wordlist constant templates
: template ( "name" -- ) parse-name templates find-in postpone literal ; immediate

templates set-current

code lit      d pshu,  ,y++ ldd,  end-code
code exit     y puls,  end-code
code branch   0 ,y ldy,  end-code
code 0branch  ,y++ ldx,  0 # subd,  d pulu,  eq if, 0 ,x leay, then,  end-code
code (s")     d pshu,  ,y++ ldd,  y pshu,  d,y leay,  end-code
code (code)   0 ,y jmp,  end-code

code (do)     0 ,u subd,  x pulu,  d x pshs,  d pulu,  end-code
code (?do)    0 ,s ldx,  eq if, 4 ,s leas,  0 ,y ldy, else, 2 ,y leay, then,  end-code
code (loop)   0 ,s ldx,  1 ,x leax,  0 ,s stx,  ne if, 0 ,y ldy, else, 2 ,y leay, then,  end-code
code (+loop)  step-loop jsr,  cs if, 0 ,y ldy, else, 2 ,y leay, then,  end-code
code i        d pshu,  0 ,s ldd,  2 ,s addd,  end-code
code unloop   4 ,s leas,  end-code

\ The argument of these is a number of bytes on the return stack.
code (index)  d pshu,  ,y++ ldd,  d,s leax,  0 ,x ldd,  2 ,x addd,  end-code
code local@   d pshu,  ,y++ ldd,  d,s ldd,  end-code
code local!   d x tfr,  ,y++ ldd,  d,s stx,  d pulu,  end-code
code &local   d pshu,  s d tfr,  ,y++ addd,  end-code
code unframe  d x tfr,  ,y++ ldd,  d,s leas,  x d tfr,  end-code

private
