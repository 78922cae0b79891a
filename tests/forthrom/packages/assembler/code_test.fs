needs assembler
: #order get-order dup 0 ?do nip loop ;
#order constant usual-order

code double  aslb, rola, next, end-code
: quadruple double double ;
t{ 21 double 5 quadruple #order -> 42 20 usual-order }t

\ Structures.
code magnitude  tsta, mi if, nega, negb, 0 # sbca, then, next, end-code
t{ -300 magnitude 300 magnitude -> 300 300 }t
code zero?  0 # subd, eq if, -1 # ldd, else, clra, clrb, then, next, end-code
t{ 0 zero? 256 zero? -> -1 0 }t
code triangle  d x tfr, clra, clrb,
  begin, 0 ,x leax, ne while, x pshs, ,s++ addd, -1 ,x leax, repeat, next, end-code
t{ 0 triangle 100 triangle -> 0 5050 }t
code lowest-bit  -1 # ldx, begin, 1 ,x leax, lsra, rorb, cs until, x d tfr, next, end-code
t{ $400 lowest-bit -> 10 }t
code even?  lsrb, 0 # ldd, cc if, 1 # subd, then, next, end-code
t{ 4 even? 5 even? -> -1 0 }t

also assembler
: nops, 0 ?do nop, loop ;
previous
code wide  tstb, eq long-if, 200 nops, 1 # ldb, else, 200 nops, 2 # ldb, then, next, end-code
t{ 0 wide 7 wide -> 1 2 }t
code long-loop  begin, tstb, ne long-while, 200 nops, inca, decb, repeat, next, end-code
t{ 3 long-loop -> $300 }t

\ Labels.
code classify
  1 # cmpb, 1 l# beq,  2 # cmpb, 1 l# beq,  3 # cmpb, 1 l# lbeq,  4 # cmpb, 1 l# lbeq,
  clrb, 2 l: next,  1 l: 9 # ldb, 2 l# bra, end-code
t{ 1 classify 2 classify 3 classify 4 classify 5 classify -> 9 9 9 9 0 }t

label add-three  3 # addd, rts, end-code
code add-six  add-three bsr, add-three jmp, end-code
: three-address add-three ;
t{ 1 add-six three-address -> 7 add-three }t

\ Calls of Forth words, near and far.
code calls  ' double call, code-of quadruple jsr, ' wordlist call, ' drop call, ' bl call, next, end-code
t{ 1 calls -> 8 32 }t

: pair: create , , ;code  d x tfr, 2 ,x ldd, 0 ,x addd, next, end-code
3 4 pair: seven   : fourteen seven seven + ;
t{ seven fourteen -> 7 14 }t

: swapped ( n -- n' ) dup if 1+ [code a b exg, code] 1+ else 1- then ;
t{ 1 swapped 0 swapped #order -> $201 -1 usual-order }t

also assembler
: swap-bytes flush-code a b exg, ; immediate
previous
: both 1 swap-bytes 2 swap-bytes ;
t{ both -> $100 $200 }t

\ A failure says why, and leaves no trace.
: refused ( text message -- ) here >r says  here r> <> abort" HERE moved"
  #order usual-order <> abort" the order changed"  s" bad" find-name abort" the word exists" ;
s" code bad 1 # sta," s" the instruction has no such addressing mode" refused
s" code bad 1 leax," s" the instruction has no such addressing mode" refused
s" code bad x clra," s" the instruction has no such addressing mode" refused
s" code bad 1 l# jmp," s" the instruction has no such addressing mode" refused
s" code bad 256 # lda," s" the value does not fit in a byte" refused
s" code bad -129 # lda," s" the value does not fit in a byte" refused
s" code bad ,x+ [] lda," s" a step of one byte cannot be indirect" refused
s" code bad ,-y [] lda," s" a step of one byte cannot be indirect" refused
s" code bad 1 # ,x lda," s" two operands for one instruction" refused
s" code bad a x tfr," s" the registers differ in size" refused
s" code bad a tfr," s" the instruction needs two registers" refused
s" code bad pshs," s" the instruction needs a list of registers" refused
s" code bad s pshs," s" a stack cannot hold its own pointer" refused
s" code bad u pulu," s" a stack cannot hold its own pointer" refused
s" code bad here 130 + bra," s" the target is too far for a short branch" refused
s" code bad eq if, 128 nops, then," s" the target is too far for a short branch" refused
s" code bad 1 l# bra, 128 nops, 1 l:" s" the target is too far for a short branch" refused
s" code bad if," s" a condition such as EQ must come first" refused
s" code bad eq if, end-code" s" unbalanced control structure" refused
s" code bad then," s" unbalanced control structure" refused
s" code bad begin, then," s" unbalanced control structure" refused
s" code bad 1 l# bra, end-code" s" a branch goes to a label that is never placed" refused
s" code bad 1 l: 1 l:" s" the label is placed twice" refused
s" code bad 10 l:" s" labels are numbered 0 to 9" refused
s" code bad 5 rts, end-code" s" an operand has no instruction" refused
s" code bad code-of words" s" the word is in another page: words" refused
s" code bad frob," s" undefined word: frob," refused
s" label bad frob," s" undefined word: frob," refused
s" : bad create ;code frob," s" undefined word: frob," refused
s" : bad [code end-code" s" unbalanced control structure" refused
s" code bad code worse" s" a definition is already open" refused
s" end-code" s" unbalanced control structure" refused
