\ Closures. One is a scrap of machine code and then the captured values, and its xt is its address:
\
\   native code    NOP  JSR body                 values
\   any other      NOP  JSR do-create  body-xt   values
\
\ The body is a quotation that starts by copying the values to the return stack, as its locals.
\ A native body finds them at its return address; any other is the DOES> part of a nameless word.

paged private
$12bd constant closure-mark   \ NOP JSR
32 constant closure-kind

\ A plan is a nameless header that describes the closures of one body.
h.setter constant h.plan          \ in the body's header
h.link constant h.last-captured
h.size constant h.#captured
h.data constant h.captured-bytes
h.setter constant h.allocator
h.xt-link constant h.values       \ where the values start in a closure

: captured ( plan -- nt n ) dup h.last-captured h@ swap h.#captured h@ ;
: native-plan? ( plan -- flag ) h.values h@ 4 = ;
: native-body? ( -- flag ) optimizing @ paged-code? 0= and ;

: make-plan ( allocator -- plan )
  visible-locals @ #blank @ 0 ?do h.link h@ loop  #declared @ #blank @ -  nameless
  {: allocator last n plan :}
  closure-kind plan kind!  allocator plan h.allocator h!
  last plan h.last-captured h!  n plan h.#captured h!  last n lay-out plan h.captured-bytes h!
  native-body? if 4 else 6 then plan h.values h!
  plan this-name @ h.plan h!  plan ;

\ The start of the body.

: copy-values, ( u -- ) \ Instructions that put them in the place of the return address.
  dup 0= if drop 2 leas, exit then
  dup 2 = if drop 0 via-s op-ldx indirect,  0 via-s op-stx indexed, exit then
  x-bit puls,
  begin 2 - dup via-x op-ldy indexed,  dup 2 > while y-bit pshs, repeat
  drop  0 via-x op-ldx indexed,  x-bit y-bit or pshs, ;

: native-copy, ( u -- )
  dup 16 > if flush-code dup copy-values, else machine[ dup copy-values, ]machine then  rdepth +! ;

: portable-copy, ( u -- )
  begin ?dup while 2 -  postpone dup dup offset, postpone @ postpone >r repeat  postpone drop ;

: place ( nt -- ) rdepth @ over offset@ - swap data! ;

: no-recursion ( xt -- ) drop -27 fail" RECURSE cannot reach the values of a closure" ;

: begin-body ( allocator -- )
  make-plan >r  no-inlining  ['] no-recursion this-name @ h.compiler h!
  r@ h.captured-bytes h@  r@ native-plan? if native-copy, else portable-copy, then
  0 extend-frame  r> captured ['] place each-local
  visible-locals @ #blank @ ['] bind each-local ;

\ The code that makes a closure, in the definition around it.

: push-closure, ( xt plan -- )
  dup captured ['] push-value, each-local
  swap literal, postpone >r  native-plan? 0= if do-create literal, postpone >r then
  closure-mark literal, postpone >r  frame-block,
  s" a closure" local-header claim-frame ;   \ with a space, so that no source can name it

: allocate-closure, ( xt plan -- )
  dup h.values h@ {: xt plan start :}
  start plan h.captured-bytes h@ +  plan h.allocator h@ allocate,
  start plan captured ['] store-value, each-local drop
  xt start 2 - store-number,  plan native-plan? 0= if do-create 2 store-number, then
  closure-mark 0 store-number, ;

: run-maker ( i*x xt -- xt ) execute ;
: interpreted? ( -- flag ) closer @ ['] run-maker = ;

: closure, ( xt -- )
  dup xt>name  0 over h.compiler h!  h.plan h@
  dup h.allocator h@ on-locals-stack = if
    interpreted? -14 and fail" outside a definition, a closure cannot be on the locals stack"
    push-closure,
  else allocate-closure, then
  interpreted? if close-quotation then ;

: open-closure ( "names" -- ) ['] closure, open-quotation  ['] begin-body declare-block ;

public
: [{: ( i*x "names" -- ) \ Start a closure that captures these locals; ;] gives its xt.
  ['] run-maker open-quotation  open-closure ;
' open-closure set-compiler

exportable
: >addr ( xt -- addr ) \ The start of a closure's memory, for FREE.
  ;
