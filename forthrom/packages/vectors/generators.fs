\ The machine code of each operator, for one element. The loops in ROM and the fused loops are both
\ made from these. The first operand and the result are in B, D or LONG, by their width.
\ X and U must be kept, and Y too.

private
defer with-operand   \ ( xt -- ) assemble an instruction that reads the second operand, just once
defer point-y        \ ( -- ) or else make Y point at it

\ The addresses of the routines in routines.fs.
variable 'via-forth   variable 'via-float   variable 'product
variable 'lshift      variable 'rshift      variable 'arshift

also assembler

: routine, ( addr -- ) point-y @ jsr, ;
: forth, ( xt -- ) 'via-forth routine, , ;
: float-word, ( xt -- ) 'via-float routine, , ;
: unary-forth, ( xt -- ) 'via-forth @ jsr, , ;

: narrow, ( byte-xt word-xt -- ) width 1 = if drop else nip then with-operand ;

: long-sum, ( low-xt b-xt a-xt -- ) {: low high-b high-a :}
  point-y  long 2 + ldd,  2 ,y low execute  long 2 + std,
  long ldd,  1 ,y high-b execute  0 ,y high-a execute  long std, ;

: sum, ( -- )
  width 4 < if ['] addb, ['] addd, narrow, else ['] addd, ['] adcb, ['] adca, long-sum, then ;
: difference, ( -- )
  width 4 < if ['] subb, ['] subd, narrow, else ['] subd, ['] sbcb, ['] sbca, long-sum, then ;

: product, ( -- )
  width case
    1 of ['] lda, with-operand mul, endof
    2 of 'product routine, endof
    ['] l* forth,
  endcase ;

: by-type, ( b-xt ub-xt w-xt uw-xt l-xt -- ) {: of-b of-ub of-w of-uw of-l :}
  width case
    1 of unsigned has? if of-ub else of-b then endof
    2 of unsigned has? if of-uw else of-w then endof
    of-l swap
  endcase forth, ;

: quotient, ( -- ) ['] b/ ['] ub/ ['] w/ ['] uw/ ['] l/ by-type, ;
: remainder, ( -- ) ['] bmod ['] ubmod ['] wmod ['] uwmod ['] lmod by-type, ;

: negative, ( -- )
  width case  1 of negb, endof  2 of nega, negb, 0 # sbca, endof  ['] lnegate unary-forth, endcase ;

: magnitude, ( -- )
  unsigned has? if exit then
  width 4 = if ['] labs unary-forth, exit then
  width 1 = if tstb, else tsta, then  mi if, negative, then, ;

: shift, ( byte-xt routine long-xt -- ) {: step routine of-l :}
  width case
    1 of ['] lda, with-operand  ne if, begin, step execute deca, eq until, then, endof
    2 of routine routine, endof
    of-l forth,
  endcase ;

: condition ( n -- ) \ For the relations LESS, EQUAL and GREATER that n adds up.
  case
    equal of eq endof
    less of unsigned has? if lo else lt then endof
    greater of unsigned has? if hi else gt then endof
    less equal + of unsigned has? if ls else le then endof
    greater equal + of unsigned has? if hs else ge then endof
  endcase ;

: related, ( n -- ) \ Compare, and name the condition.
  width 4 < if ['] subb, ['] subd, narrow, condition exit then
  floating has? if ['] relation float-word, else ['] l-relation forth, then  # bitb, ne ;

: fill, ( flag -- ) width 1 = if # ldb, else # ldd, then ;
: mask, ( flag n -- )
  swap >r related, if,  r@ fill,  else,  r> invert fill,  then,
  width 4 = if long std,  long 2 + std, then ;

: limit, ( n long-xt -- ) \ Take the second operand if the first has relation n to it.
  width 4 = if nip forth, exit then  drop point-y
  width 1 = if 0 ,y cmpb, condition if, 0 ,y ldb,
  else 0 ,y cmpd, condition if, 0 ,y ldd, then then, ;

: bitwise, ( b-xt a-xt -- ) {: on-b on-a :}
  width 1 = if on-b with-operand exit then  point-y
  width 0 do
    width 4 = if long i + ldd, then  i ,y on-a execute  i 1+ ,y on-b execute
    width 4 = if long i + std, then
  2 +loop ;

: complement, ( -- )
  width case  1 of comb, endof  2 of coma, comb, endof  4 0 do long i + com, loop  endcase ;

: integer-element, ( -- )
  operator case
    op+ of sum, endof                  op- of difference, endof       op* of product, endof
    op/ of quotient, endof             opmod of remainder, endof
    opnegate of negative, endof        opabs of magnitude, endof
    opmin of greater ['] lmin limit, endof
    opmax of less ['] lmax limit, endof
    oplshift of ['] aslb, 'lshift ['] llshift shift, endof
    oprshift of ['] lsrb, 'rshift ['] lrshift shift, endof
    oparshift of ['] asrb, 'arshift ['] larshift shift, endof
    opand of ['] andb, ['] anda, bitwise, endof
    opor of ['] orb, ['] ora, bitwise, endof
    opxor of ['] eorb, ['] eora, bitwise, endof
    opinvert of complement, endof
  endcase ;

: float-element, ( -- )
  operator case
    op+ of ['] f+ float-word, endof        op- of ['] f- float-word, endof
    op* of ['] f* float-word, endof        op/ of ['] f/ float-word, endof
    opmin of ['] fmin float-word, endof    opmax of ['] fmax float-word, endof
    opnegate of long lda,  $80 # eora,  long sta, endof
    opabs of long asl,  long lsr, endof
  endcase ;

: element, ( -- )
  operator case
    op= of true equal mask, endof              op<> of false equal mask, endof
    op< of true less mask, endof               op> of true greater mask, endof
    op<= of true less equal + mask, endof      op>= of true greater equal + mask, endof
    floating has? if float-element, else integer-element, then
  endcase ;

previous
