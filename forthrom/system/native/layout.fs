\ Laying the code out: give each edge the shortest branch that reaches, and copy the whole to a page
\ from which it can go to HERE.

private
: each-edge ( i*x xt -- j*x ) \ In the order of the code.
  no-edge begin dup last-edge @ u> while /edge - 2dup 2>r swap execute 2r> repeat 2drop ;

: edge@ ( edge field -- x ) + @ ;
: edge-flag? ( edge mask -- x ) swap e.flags + c@ and ;
: opposite ( edge -- opcode ) e.opcode + c@ 1 xor ;
: just-after? ( edge1 edge2 -- flag ) e.at edge@ 1+ swap e.target edge@ = ;   \ does 1 go there?
: bare-test? ( edge -- flag ) dup conditional? swap e.stub-size edge@ 0= and ;

\ A branch over a jump is the opposite branch.
: absorb-jump ( edge -- )
  dup bare-test? over last-edge @ u> and 0= if drop exit then
  dup /edge - >r  dup e.at edge@ 1+ r@ e.at edge@ =  over r@ just-after? and
  r@ conditional? r@ landing-edge edge-flag? or 0= and  r@ r@ just-after? 0= and if
    dup opposite over e.opcode + c!  r@ e.list edge@ over e.list + !
    r@ e.target + over e.target + 8 move
    r@ e.at edge@ 1+ r@ e.target + !  r@ r@ e.before + !  r@ e.stub-size + off
  then drop rdrop ;

\ A light loop that starts with a short test repeats it at its end, which saves a jump in each round.
: repeat-test ( edge -- )
  >r  r@ conditional? 0= r@ in-loop-edge edge-flag? and  r@ e.stub-size edge@ 0= and
  r@ e.target edge@ 1 r@ e.at edge@ within and 0= if rdrop exit then
  r@ e.before edge@ /edge -  dup bare-test? over r@ just-after? and
  over e.at edge@ r@ e.target edge@ - dup 10 u< rot and if
    r@ e.stub-size + !  r@ e.target edge@ r@ e.state + !  dup opposite r@ e.opcode + c!
    shared-stub r@ e.flags + c!  dup e.at edge@ 1+ r@ e.target + !  r> e.before + !
  else 2drop rdrop then ;

\ A conditional branch with a stub of its own becomes the opposite branch, over the stub and a jump.
: detour? ( edge -- flag )
  dup conditional? over e.stub-size edge@ and  swap shared-stub edge-flag? 0= and ;
: long-detour? ( edge -- flag ) e.stub-size edge@ 124 > ;
: final-opcode ( edge -- opcode ) dup detour? if drop op-bra else e.opcode + c@ then ;
: long-size ( edge -- u ) final-opcode op-bra = if 3 else 4 then ;

: edge-size ( edge -- u )
  dup e.size edge@ over e.stub-size edge@ +
  over detour? if swap long-detour? if 4 else 2 then + else nip then ;

: first-size ( edge -- ) \ One that goes only past other edges may need no branch at all.
  dup e.target edge@ if dup e.target edge@ over e.at edge@ - 1 5 within if 0 else 2 then
  else dup long-size then  swap e.size + ! ;

: grow ( edge -- ) dup edge-size 1-  over /edge + e.growth edge@ +  swap e.growth + ! ;

: final ( addr edge -- offset ) e.growth edge@ + code-start - ;   \ of code that follows that edge
: edge-end ( edge -- offset ) dup e.at edge@ 1+ swap final ;
: distance ( edge -- n ) dup e.target edge@ over e.before edge@ final  swap edge-end - ;

: lengthen ( edge -- )
  dup e.size edge@ dup 2 > if 2drop exit then
  if dup distance -128 128 within if drop exit then  dup long-size
  else dup distance 0= if drop exit then  2 then
  swap e.size + !  growing on ;

: size-edges ( -- )
  ['] absorb-jump each-edge  ['] repeat-test each-edge  ['] first-size each-edge
  begin ['] grow each-edge  growing off  ['] lengthen each-edge  growing @ 0= until ;

: outside-distance ( edge -- n ) \ To a label of another run. One that is yet to come gets a chain.
  dup edge-end code-address + swap e.list edge@  dup laid-flag flag@ if l.address + @ swap - exit then
  l.address + dup @ -rot ! ;

: branch, ( edge -- )
  dup e.size edge@ 0= if drop exit then
  dup e.target edge@ if dup distance else dup outside-distance then
  over final-opcode rot e.size edge@ 2 = if byte-immediate, else long-branch, then ;

: edge, ( edge -- )
  dup detour? if
    dup e.size edge@ over e.stub-size edge@ +  over opposite
    2 pick long-detour? if long-branch, else byte-immediate, then
  then
  dup e.state edge@ dp @ 2 pick e.stub-size edge@ dup allot move  branch, ;

: >image ( from to -- ) over -  image-top @ swap dup image-top +!  image-page page-move ;

: copy-edge ( addr1 edge -- addr2 ) \ The code from addr1 up to the edge, and then the edge.
  tuck e.at edge@ >image  dp @ over edge,  dup dp @ >image dp !  e.at edge@ 1+ ;

: record-growth ( edge -- ) dup e.at edge@ code-start - swap e.growth edge@ growth-mark record, ;

: lay-out ( -- )
  size-edges  dp @ last-edge @ final dup code-size !  /page u> too-intricate ?throw
  window-start image-top !  code-start ['] copy-edge each-edge  dp @ >image
  recording? if ['] record-growth each-edge then ;
