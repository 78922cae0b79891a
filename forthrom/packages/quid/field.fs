\ The field of the integers modulo p = 2^255 - 19, and scalars modulo the order of the base point.

private
32 constant /fe
/fe work: prime   /fe work: group-order   /fe work: curve-d   /fe work: root-1
/fe work: spare   /fe work: power

: start-field ( -- )
  s" 7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed" prime unhex
  s" 1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3ed" group-order unhex
  s" 52036cee2b6ffe738cc740797779e89800700a4d4141d8ab75eb4dca135978a3" curve-d unhex
  s" 2b8324804fc1df0b2b4d00993dfbd7a72f431806ad2fe478c4ee1b274a0ea0b0" root-1 unhex ;

: fe-move ( from to -- ) /fe move ;
: fe! ( u addr -- ) dup /fe erase 30 + ! ;
: fe+ ( a b sum -- ) dup >r big+ if r> wrap-carry else rdrop then ;
: fe- ( a b difference -- ) dup >r big- if r> wrap-borrow else rdrop then ;
: fe-square ( a square -- ) over swap fe* ;
: fe*! ( a b -- ) dup fe* ;   \ multiplies b by a
: fe-negate ( a -- ) prime swap dup fe- ;

: below? ( a b -- flag ) spare big- 0<> ;
: take-away ( a modulus -- ) begin 2dup below? 0= while spare 2 pick fe-move repeat 2drop ;
: canonical ( a -- a ) dup prime take-away ;
: fe= ( a b -- flag ) canonical /fe rot canonical /fe compare 0= ;
: fe-odd ( a -- 0 | 1 ) canonical 31 + c@ 1 and ;

: squarings ( n -- ) 0 do power dup fe-square loop ;
: ones ( a n -- ) \ POWER := a^(2^n - 1)
  dup 1 = if drop power fe-move exit then
  dup 1 and if over swap 1- recurse  1 squarings  power fe*!
  else 2/ tuck recurse  power spare fe-move  squarings  spare power fe*! then ;

: root-power ( a -- ) dup 250 ones  2 squarings  power fe*! ;   \ POWER := a^((p - 5) / 8)
: fe-inverse ( a -- addr ) dup root-power  3 squarings  3 0 do dup power fe*! loop  drop power ;

\ On the wire, numbers have their lowest byte first.
: reverse-move ( from to u -- ) tuck + swap 0 do 1- over i + c@ over c! loop 2drop ;

: reduce ( addr u scalar -- ) \ A number of u bytes, modulo the group's order, a bit at a time.
  {: scalar :}  0 scalar fe!  bounds do
    0 7 do
      scalar scalar scalar big+ drop  j c@ i rshift 1 and scalar 31 + c@ or scalar 31 + c!
      scalar group-order take-away
    -1 +loop
  loop ;
