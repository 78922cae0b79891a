\ Sending a message. Its MVT has a slot for each class index between two bounds. A slot holds
\ POLYMORPHIC until the first send to that class, and the method's entry after it.
\ From SEND to the method, the receiver is on the return stack, and the rest of the data stack at U.

private exportable
0 constant #doesNotUnderstand   \ its place among the built-in messages

: misunderstood ( message receiver -- message addr )
  #doesNotUnderstand built-in-message swap method-for entry ;

: searched ( message class -- addr | message addr )
  2dup class-method ?dup if nip nip entry else misunderstood then ;

: fill-slot ( receiver cell -- addr | message addr )
  @ {: receiver mvt :}  mvt mvt.message + @
  receiver object? 0= if not-an-object then
  dup receiver method-for ?dup 0= if receiver misunderstood exit then
  nip entry dup receiver index-of mvt slot ! ;

near
label polymorphic   \ Y is the message's cell
  0 ,s ldd,  d pshu,  y d tfr,  ' fill-slot call,  d pc tfr,
end-code

exportable
: unresolve ( mvt -- ) dup #slots cells bounds ?do polymorphic i ! cell +loop ;
: free-mvt ( mvt -- ) dup #slots if mvt.message + free then drop ;

: new-mvt ( message lower upper -- mvt )
  over - 1+  dup cells mvt.message - heap-room mvt.message - >r
  r@ mvt.slots + c!  r@ mvt.lower + c!  r@ mvt.message + !  r> dup unresolve ;

: upper-bound ( mvt -- index ) dup lower-bound swap #slots + 1- ;

: grow ( index cell -- ) \ Replace an MVT with one that has a slot for the index.
  dup @ {: index cell old :}  old mvt.message + @
  old #slots 0= if index dup new-mvt cell ! exit then
  index old lower-bound min  index old upper-bound max  new-mvt
  old  old lower-bound 2 pick slot  old #slots cells move  cell !  old free-mvt ;

: beyond-bounds ( receiver cell -- addr | message addr )
  over class? if @ mvt.message + @ swap searched exit then
  depth 2 < -4 ?throw  over object? 0= if @ mvt.message + @ not-an-object then
  over index-of over grow fill-slot ;

near
label send   \ D is the receiver, and Y the message's cell
  ,--s std,  2 l# beq,  lsrb,  3 l# bcs,  0 ,s [] ldb,
1 l:
  0 ,y ldx,  mvt.lower ,x subb,  mvt.slots ,x cmpb,  4 l# bhs,  abx,  abx,  0 ,x [] jmp,
2 l:  null-index # ldb,  1 l# bra,
3 l:  integer-index # ldb,  1 l# bra,
4 l:  0 ,s ldd,  d pshu,  y d tfr,  ' beyond-bounds call,  d pc tfr,
end-code

\ The entry of a method whose body is an ordinary word calls this, and its xt follows.
label run-body  x puls,  d puls,  0 ,x ldx,  execute-x jmp,  end-code

code run-entry ( i*x receiver addr -- j*x ) d x tfr,  d pulu,  d pshs,  0 ,x jmp,  end-code

exportable
: send-built-in ( i*x receiver n -- j*x ) built-in-message message.code + execute ;

: send-above ( i*x receiver message class -- j*x ) \ Search from a class, for SUPER.
  2 pick index-of if instance-method else class-method then  entry run-entry ;
