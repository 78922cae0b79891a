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

\ The same in machine code, with the object in Y and this page mapped, when the method is there to be found.
near
label unmapped   \ X is the methods stack's pointer to go back to
  mp stx,  x puls,  in-pages? [if] window stx, [then]  rts,
end-code

paged also assembler
: search, ( -- ) a,x leax,  begin,  0 ,x ldx, ;
: found, ( -- ) method.selector 1+ ,x cmpb,  eq until, ;
: push-length, ( -- ) \ Keeps the method in X. The stack has a spare cell for this.
  -2 ,u stx,  -2 ,y ldx,  class.length ,x ldd,  mp ldx,  ,--x std,  mp stx,  -2 ,u ldx, ;
: run, ( u -- ) >r  d pulu,  method.entry ,x [] jsr,  mp ldx,  r> ,x leax, ;   \ u bytes were pushed
previous

exportable
label paged-send
  -2 ,y ldx,  $bfe0 # cmpx,  2 l# bhs,  class.self ,x cmpx,  2 l# bne,  class.indexed ,x tst,  1 l# bne,
      search,  2 l# beq,  found,  2 run,  unmapped jmp,
1 l:  search,  2 l# beq,  found,  push-length,  4 run,  unmapped jmp,
2 l:  y pshu,  ' general-send call,  mp ldx,  unmapped jmp,
end-code
code-page @ 8 lshift constant class-window

\ And with no change of page, for the user's classes. A link of $8000 or more may lead into the page.
near
label send-to-y   \ the selector is in D
  -2 ,y ldx,  2 l# ble,  class.self ,x cmpx,  2 l# bne,  class.indexed ,x tst,  1 l# bne,
      search,  2 l# ble,  found,  2 run,  mp stx,  next,
1 l:  search,  2 l# ble,  found,  push-length,  4 run,  mp stx,  next,
2 l:
  in-pages? [if]  window ldx,  x pshs,  class-window # ldx,  window stx,  [else]  x pshs,  [then]
  paged-send jmp,
end-code

code late-send ( i*x object selector -- j*x )  y pulu,  send-to-y jmp,  end-code

exportable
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
