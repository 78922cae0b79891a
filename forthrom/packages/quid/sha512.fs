\ SHA-512 (FIPS 180-4). A word is 8 bytes, the highest first.

private
\ In the direct page: the variables a to h, three words of scratch, and the last 16 of the schedule.
0 constant v.a    8 constant v.b    16 constant v.c   24 constant v.d
32 constant v.e   40 constant v.f   48 constant v.g   56 constant v.h
64 constant turned   72 constant mixed   80 constant total   88 constant round#
128 constant schedule

64 work: hash-state   4 work: hashed

assembler-words >order
: load, ( to -- ) 8 0 do i ,x ldd,  dup i + direct std,  2 +loop drop ;
: sum, ( from to -- )
  clear-carry,  0 6 do
    dup i + direct ldd,  over i + 1+ direct adcb,  over i + direct adca,  dup i + direct std,
  -2 +loop 2drop ;

\ Rotating by whole bytes costs nothing: it is only a matter of which byte is read.
: turned-byte ( bytes i -- offset ) swap - 7 and turned + ;
: take, ( bytes -- )
  8 0 do
    dup i turned-byte direct lda,  dup i 1+ turned-byte direct ldb,  mixed i + direct std,
  2 +loop drop ;
: mix, ( bytes -- )
  8 0 do
    mixed i + direct ldd,  dup i turned-byte direct eora,  dup i 1+ turned-byte direct eorb,
    mixed i + direct std,
  2 +loop drop ;
: keep-bits, ( mask -- ) turned direct lda,  # anda,  turned direct sta, ;
: rotate-once, ( -- ) turned 7 + direct lda,  lsra,  8 0 do turned i + direct ror, loop ;

: scheduled, ( n -- ) \ Point X at the schedule's word n rounds from now.
  round# direct ldb,  8 * # addb,  schedule # orb,  dp a tfr,  d x tfr, ;

: choice, ( -- ) \ g xor (e and (f xor g))
  8 0 do
    v.f i + direct lda,  v.g i + direct eora,  v.e i + direct anda,  v.g i + direct eora,
    mixed i + direct sta,
  loop ;
: majority, ( -- )
  8 0 do
    v.a i + direct lda,  v.b i + direct ora,  v.c i + direct anda,  mixed i + direct sta,
    v.a i + direct lda,  v.b i + direct anda,  mixed i + direct ora,  mixed i + direct sta,
  loop ;
: shift-variables, ( -- ) 0 54 do i direct ldd,  i 8 + direct std,  -2 +loop ;
: add-x, ( -- )
  clear-carry,  0 6 do
    total i + direct ldd,  i 1+ ,x adcb,  i ,x adca,  total i + direct std,
  -2 +loop ;
: store-total, ( -- ) 8 0 do total i + direct ldd,  i ,x std,  2 +loop ;
previous

label rotate-bits   begin,  rotate-once,  decb,  eq until,  rts,  end-code   \ right, by B
label load-turned   turned load,  rts,  end-code
label add-word      add-x,  rts,  end-code
label add-mixed     mixed total sum,  rts,  end-code

assembler-words >order
: rotate, ( bits -- ) # ldb,  rotate-bits jsr, ;
previous

\ The four sigma functions. Each adds its result for the word at X to the total.
label small-sigma0   \ rotations by 8 and 1, and a shift by 7
  load-turned jsr,  1 take,  1 rotate, 0 mix,  6 rotate, 1 keep-bits, 0 mix,  add-mixed jmp,
end-code
label small-sigma1   \ rotations by 19 and 61, and a shift by 6
  load-turned jsr,  3 rotate, 2 take,  2 rotate, 7 mix,  1 rotate, 3 keep-bits, 0 mix,
  add-mixed jmp,
end-code
label big-sigma0     \ rotations by 34, 28 and 39
  load-turned jsr,  2 rotate, 4 take,  2 rotate, 3 mix,  3 rotate, 4 mix,  add-mixed jmp,
end-code
label big-sigma1     \ rotations by 41, 18 and 14
  load-turned jsr,  1 rotate, 5 take,  1 rotate, 2 mix,  4 rotate, 1 mix,  add-mixed jmp,
end-code

label hash-round   \ Y points at its constant, and ROUND# is eight times its number
  0 scheduled,  total load,
  round-constants 16 8 * + # cmpy,  hs if,
    1 scheduled,  small-sigma0 jsr,   9 scheduled,  add-word jsr,
    14 scheduled,  small-sigma1 jsr,   0 scheduled,  store-total,
  then,
  0 ,y leax,  add-word jsr,  v.h x-at,  add-word jsr,
  v.e x-at,  big-sigma1 jsr,  choice,  add-mixed jsr,  total v.d sum,
  v.a x-at,  big-sigma0 jsr,  majority,  add-mixed jsr,
  shift-variables,  total v.a 8 copy,  rts,
end-code

code rounds ( -- )
  d pshs,  enter-page,  round# direct clr,  round-constants # ldy,
  begin,
    hash-round jsr,  round# direct lda,  8 # adda,  round# direct sta,
    8 ,y leay,  round-constants 80 8 * + # cmpy,
  eq until,
  leave-page,  d puls,  next,
end-code

code +word ( from to -- )
  d x tfr,  y pulu,  7 # ldb,  clear-carry,
  begin,  b,x lda,  b,y adca,  b,x sta,  decb,  mi until,  d pulu,  next,
end-code

: start-hash ( -- ) first-state hash-state 64 move  0. hashed 2! ;

: compress ( -- )
  hash-state work @ 64 move  rounds  64 0 do work @ i + hash-state i + +word 8 +loop ;

: buffered-bytes ( -- u ) hashed cell+ @ 127 and ;

: hash ( c-addr u -- ) \ Add bytes to the message.
  begin dup while
    2dup 128 buffered-bytes - umin dup >r  work @ schedule + buffered-bytes + swap move
    hashed 2@ r@ m+ hashed 2!  buffered-bytes 0= if compress then  r> /string
  repeat 2drop ;

: hash-cell ( x -- ) mixed work @ + tuck ! 2 hash ;
: hash-byte ( char -- ) mixed work @ + tuck c! 1 hash ;

: end-hash ( -- addr ) \ The digest lasts until the next hash.
  hashed 2@ d2* d2* d2*  $80 hash-byte
  begin buffered-bytes 112 <> while 0 hash-byte repeat
  6 0 do 0 hash-cell loop  hash-cell hash-cell  hash-state ;

: digest ( c-addr u -- addr ) start-hash hash end-hash ;

public
: sha512 ( c-addr u addr -- ) \ Store the 64 bytes of the SHA-512 hash of a string.
  >r digest r> 64 move ;
