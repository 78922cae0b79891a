\ Sending a message. Its MVT has a slot for each class index between two bounds. A slot holds
\ POLYMORPHIC until the first send to that class, and the method's entry after it.
\ A method is an ordinary word, whose top argument is the receiver.

private exportable
0 constant #doesNotUnderstand   \ its place among the built-in messages

: misunderstood ( message receiver -- message receiver addr )
  #doesNotUnderstand built-in-message over method-for entry ;

: searched ( message class -- class addr | message class addr )
  2dup class-method ?dup if rot drop entry else misunderstood then ;

: slot-owner ( slot -- message )
  newest-message @ begin 2dup mvt-cell @ tuck - swap #slots cells u>= while message.older + @ repeat nip ;

: fill-slot ( receiver message -- receiver addr | message receiver addr )
  {: receiver message :}  receiver object? 0= if message not-an-object then
  message receiver method-for ?dup 0= if message receiver misunderstood exit then
  receiver swap entry  dup receiver index-of message mvt-cell @ slot ! ;

: resolve-slot ( receiver slot -- i*x addr ) slot-owner fill-slot ;

near
label go-on   \ to the address in D
  d x tfr,  d pulu,  0 ,x jmp,
end-code

label polymorphic   \ X is the slot
  d pshu,  x d tfr,  ' resolve-slot call,  go-on bra,
end-code

exportable
: unresolve ( mvt -- ) dup #slots cells bounds ?do polymorphic i ! cell +loop ;
: free-mvt ( mvt -- ) dup #slots if mvt.message + free then drop ;

: new-mvt ( message lower upper -- mvt )
  over - 1+  dup cells mvt.message - heap-room mvt.message - >r
  r@ mvt.slots + c!  r@ mvt.lower + c!  r@ mvt.message + !  r> dup unresolve ;

: upper-bound ( mvt -- index ) dup lower-bound swap #slots + 1- ;

: grow ( index message -- ) \ Replace an MVT with one that has a slot for the index.
  dup mvt-cell dup @ {: index message cell old :}
  old #slots 0= if message index dup new-mvt cell ! exit then
  message index old lower-bound min  index old upper-bound max  new-mvt
  old  old lower-bound 2 pick slot  old #slots cells move  cell !  old free-mvt ;

: beyond-bounds ( receiver message -- i*x addr )
  depth 2 < -4 ?throw  over class? if swap searched exit then
  over object? 0= if not-an-object then  over index-of over grow fill-slot ;

near
\ The index is outside the MVT at X. If the receiver, which waits below U, is a class, search for its
\ method. What is left for BEYOND-BOUNDS is any other receiver, and a search that meets a property.
label missed
  mvt.message ,x ldx,  -4 ,u stx,  -1 ,u ldb,  lsrb,  1 l# bcs,
  -2 ,u ldy,  0 ,y ldd,  permanent # subd,  1 l# bne,
  begin,
    -4 ,u ldx,  message.class-methods ,x leax,
    begin,  0 ,x ldx,  ne while,
      method.owner ,x cmpy,  eq if,  method.code ,x ldx,  -2 ,u ldd,  /prologue ,x jmp,  then,
    repeat,
    class.properties ,y ldd,  1 l# bne,  class.parent ,y ldy,
  eq until,
1 l:  -2 ,u leau,  -2 ,u ldd,  ' beyond-bounds call,  go-on jmp,
end-code

label send   \ D is the receiver, and X the message's MVT
  -2 ,u std,  2 l# beq,  lsrb,  3 l# bcs,  -2 ,u [] ldb,
1 l:
  mvt.lower ,x subb,  mvt.slots ,x cmpb,  missed bhs,  abx,  abx,  -2 ,u ldd,  0 ,x [] jmp,
2 l:  null-index # ldb,  1 l# bra,
3 l:  integer-index # ldb,  1 l# bra,
end-code

exportable
: send-built-in ( i*x receiver n -- j*x ) built-in-message message.code + execute ;

: send-above ( i*x receiver message class -- j*x ) \ Search from a class, for SUPER.
  2 pick index-of if instance-method else class-method then  entry execute ;
