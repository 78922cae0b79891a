\ What reads classes at run time: finding a method, sending late, and laying out an object.
\ The ready-made classes are in this page, so these words see them as well as the user's.

private exportable
: class@ ( class offset -- x ) [ no-inlining ] + @ ;   \ for words in other pages

: find-method ( class selector -- method | 0 )
  tuck 8 rshift +  begin @ dup while 2dup method.selector + @ = until then nip ;

: readable? ( addr -- flag ) \ Away from the cartridge's and the VIA's registers?
  dup $bfe0 $c802 within  swap $cfe0 $e002 within or 0= ;

: class-of ( addr -- class | 0 )
  dup readable? if cell - @ dup readable? if dup dup class.self + @ = and exit then then drop 0 ;

: jump ( addr -- ) >r ;

: run-method ( i*x addr class method -- j*x )
  mp @ 2>r  dup class.width + @ if class.length + @ pushm else drop then  pushm
  r> r> swap >r  method.body + jump  r> mp ! ;

variable forwarder   \ the method by which a vector passes a message on

: general-send ( i*x object selector -- j*x )
  over class-of {: object selector class :}
  class 0= if object selector not-object complain then
  class selector find-method ?dup 0= if
    class class.vectored + @ 0= if class selector no-method complain then
    selector class forwarder @
  then
  object class rot run-method ;

\ The same in machine code, when the method is there to be found.
code paged-send ( i*x object selector -- j*x )
  0 ,u ldy,  -2 ,y ldy,  $bfe0 # cmpy,  1 l# bhs,  class.self ,y cmpy,  1 l# bne,
  a,y leax,  begin,  0 ,x ldx,  1 l# beq,  method.selector 1+ ,x cmpb,  eq until,
  mp ldd,  d x pshs,
  class.indexed ,y tst,  ne if,  class.length ,y ldd,  d pshu,  ' pushm call,  then,
  y pulu,  d pulu,  2 ,s ldx,  method.entry ,x [] jsr,  x y puls,  mp stx,  next,
1 l:
  ' general-send call,  next,
end-code

near
: far-send ( i*x object selector -- j*x ) paged-send ;

\ And with no far call, for the user's classes. A link of $8000 or more may lead into the page.
code late-send ( i*x object selector -- j*x )
  y pulu,  -2 ,y ldx,  1 l# ble,  class.self ,x cmpx,  1 l# bne,
  class.indexed ,x tst,  1 l# bne,
  a,x leax,  begin,  0 ,x ldx,  1 l# ble,  method.selector 1+ ,x cmpb,  eq until,
  d pulu,  method.entry ,x [] jsr,  mp ldx,  2 ,x leax,  mp stx,  next,
1 l:
  y pshu,  code-of far-send jmp,
end-code

exportable
: pass-to ( i*x object selector -- j*x ) over if late-send else 2drop then ;

: pass-on ( i*x selector class -- j*x ) \ To each object that the running method's object holds.
  {: selector class :}
  limit 0 ?do i ^elem @ selector pass-to loop
  class class.width + @ if exit then
  class class.length + @ 2/ 0 ?do
    ^base i cells + @ dup class-of if selector late-send else drop then
  loop ;

: format ( addr elements class -- ) \ Write the headers of an object's indexed areas.
  {: addr elements class :}
  class class.width + @ ?dup if elements swap addr class class.length + @ + 2! then
  class class.ivars + begin @ ?dup while >r
    r@ ivar.class + @ if
      addr r@ ivar.offset + @ +  r@ ivar.elements + @  r@ ivar.class + @ recurse
    then  r>
  repeat ;

: elements ( n class -- n class | class -- 0 class ) dup class.width + @ 0= if 0 swap then ;

: data-size ( elements class -- u )
  over 0< -24 and fail" the number of elements is negative"
  dup class.length + @ >r  class.width + @ ?dup if um* area.elements m+ else 0 then
  r> m+  over 0< or -8 ?throw ;

: build ( elements class addr -- object ) \ In a cell and DATA-SIZE bytes.
  2dup ! cell+ >r  2dup data-size r@ swap erase  r@ -rot format  r> ;

: on-heap ( n class | class -- object ) elements 2dup data-size cell+ allocate throw build ;

public
: dispose ( object -- ) \ Give back an object that HEAP> made.
  cell - dup free throw  off ;
