\ The work on one element that is too long to put into every loop.
\ Each word takes the first operand and the address of the second. A four-byte first operand, and
\ its result, are in LONG instead: the bottom of the float stack, which a loop borrows.

private
fp0 4 - constant long

: widened ( x -- n ) 255 and 128 xor 128 - ;
: signed-bytes ( x addr -- n1 n2 ) c@ widened swap widened swap ;
: unsigned-bytes ( x addr -- u1 u2 ) c@ swap 255 and swap ;

: b/ ( x1 addr -- x2 ) signed-bytes / ;
: bmod ( x1 addr -- x2 ) signed-bytes mod ;
: ub/ ( x1 addr -- x2 ) unsigned-bytes u/mod nip ;
: ubmod ( x1 addr -- x2 ) unsigned-bytes u/mod drop ;
: w/ ( x1 addr -- x2 ) @ / ;
: wmod ( x1 addr -- x2 ) @ mod ;
: uw/ ( x1 addr -- x2 ) @ u/mod nip ;
: uwmod ( x1 addr -- x2 ) @ u/mod drop ;

: longs ( addr -- d1 d2 ) long 2@ rot 2@ ;

: ud/mod ( ud1 ud2 -- ud-remainder ud-quotient ) {: low high d-low d-high :}
  d-high 0= if high d-low u/mod >r low swap d-low um/mod 0 swap r> exit then
  high 0  16 0 do
    d2* swap low 0< - swap  low 2* to low
    2dup d-low d-high du< 0= if d-low d-high d-  1 +to low then
  loop low 0 ;

: d/mod ( d1 d2 -- d-remainder d-quotient ) {: low high d-low d-high :}   \ floored
  low high dabs d-low d-high dabs ud/mod  high d-high xor 0< if
    dnegate 2over or if -1 m+ 2swap d-low d-high dabs 2swap d- 2swap then
  then  2swap d-high ?dnegate 2swap ;

: l* ( x addr -- x ) longs >r swap >r 2dup um* 2swap r> * swap r> * + + long 2! ;
: l/ ( x addr -- x ) longs d/mod long 2! 2drop ;
: lmod ( x addr -- x ) longs d/mod 2drop long 2! ;
: lmin ( x addr -- x ) longs dmin long 2! ;
: lmax ( x addr -- x ) longs dmax long 2! ;
: labs ( x addr -- x ) drop long 2@ dabs long 2! ;
: lnegate ( x addr -- x ) drop long 2@ dnegate long 2! ;

: places ( addr -- d n ) longs if drop 32 else 32 umin then ;
: llshift ( x addr -- x ) places 0 ?do d2* loop long 2! ;
: lrshift ( x addr -- x ) places 0 ?do d2/ $7fff and loop long 2! ;
: larshift ( x addr -- x ) places 0 ?do d2/ loop long 2! ;

: l-relation ( x addr -- n ) nip longs 2over 2over d< if 2drop 2drop less exit then
  d= if equal else greater then ;
