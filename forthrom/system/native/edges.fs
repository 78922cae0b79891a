\ Branches. Each is an edge: a record, and one byte in the code that holds its place.
\ An edge may have a stub, which is moves that only the path along that edge needs.

private
0 constant e.link       \ the edge before it that goes to the same place
2 constant e.list       \ the cell that heads that list: a label, or a node's N.EDGES
4 constant e.at
6 constant e.opcode     \ a byte
7 constant e.flags      \ a byte
8 constant e.target     \ 0 until it is known
10 constant e.before    \ the last edge before the target
12 constant e.state     \ the model, until the paths meet; then the address of the stub
14 constant e.stub-size
16 constant e.size      \ of the branch instruction
18 constant e.growth    \ how much longer the code is after this edge than its buffer
20 constant /edge
heap-end /edge - constant no-edge   \ what the first edge has before it

1 constant in-loop-edge    2 constant landing-edge   \ another edge goes to this one
4 constant shared-stub     \ both ways from the branch run the stub

: flag@ ( label mask -- x ) swap l.flags + @ and ;
: flag! ( label mask -- ) swap l.flags + tuck @ or swap ! ;
: light? ( label -- flag ) calls-flag flag@ plain @ or 0= ;

: new-edge ( opcode list -- edge )
  last-edge @ /edge - dup last-edge !  heap-full  dup /edge 0 fill  >r
  dup r@ e.list + !  dup @ r@ e.link + !  r@ over !
  dup labels u< if drop else dup l.at + @ r@ e.target + !  l.call + @ r@ e.before + ! then
  r@ e.opcode + c!  dp @ r@ e.at + !
  in-light-loop @ in-loop-edge and  last-target @ dp @ = landing-edge and or  r@ e.flags + c!
  0 c,  r> ;

: drop-edges ( edge -- ) \ Take back those that are newer.
  begin dup last-edge @ <> while
    last-edge @ dup e.link + @ swap e.list + @ !  /edge last-edge +!
  repeat drop ;

: aim-edges ( list -- ) \ They all come here.
  begin @ ?dup while dp @ over e.target + !  last-edge @ over e.before + ! repeat
  dp @ last-target !  flags-at off ;

: stand ( label -- ) dp @ over l.at + !  last-edge @ over l.call + !  aim-edges ;

: begin-stub ( -- addr ) dp @  flags-at off  pushed-at off ;
: end-stub ( addr edge -- ) \ Move the code from addr on out of the buffer.
  >r dp @ over - dup r@ e.stub-size + !  dup heap-bytes dup r> e.state + !
  2 pick dp !  swap move  flags-at off  pushed-at off ;

: shape-of ( list -- shape | 0 )
  dup labels u< if drop 0 exit then
  plain @ if drop usual-form exit then
  dup settled-flag flag@ if dup l.outer + @ dup if light? then 0= if drop usual-form exit then then
  l.shape + @ ;

: carry-model ( opcode list -- ) new-edge  normalise save-state swap e.state + ! ;

: leave-for ( opcode list -- ) \ Branch, with the moves that are known to be needed there.
  dup trial @ = if 2drop normalise arrival save-into exit then
  dup shape-of ?dup 0= if carry-model exit then
  2 pick op-bra = if conform new-edge drop exit then
  >r new-edge  held save-into  begin-stub  r> conform  swap end-stub  held restore ;
