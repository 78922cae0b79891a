\ Defining a method: a record, a code field that pushes the receiver, and a colon definition.
\ A message to SELF skips the code field.

private
: thread-of ( selector -- offset ) 8 rshift ;

: code-field, ( -- )
  mp op-ldx extended,  methods-floor op-cmpx extended,  op-bhi skip,  overflowed jmp,  skipped
  via-x op-sty pushing,  mp op-stx extended, ;

: declared-arguments ( -- n ) \ Those before -- in a comment or in braces that come next on the line.
  >in @ >r  parse-name s" (" token? >r s" {" same-name? r> or 0= if r> >in ! 0 exit then
  0 begin parse-name dup while
    s" --" token? 0= while  s" \" token? 0= while  s" }" token? 0= while
    s" )" token? if 2drop drop 0 r> >in ! exit then  s" *" search nip nip 0= -
  repeat then then then 2drop  r> >in ! ;

: method-record ( selector nt -- method )
  declared-arguments c,  here >r  over thread-of this@ ,  over , ,  here cell+ ,  code-field,
  r@ swap thread-of this!  r> ;

: leaf? ( nt -- flag ) \ True only if no byte of its code could be a JSR or a JMP.
  dup h.code h@ swap h.size h@ bounds ?do
    i code-c@ $30 - dup op-call = swap op-jump = or if false unloop exit then
  loop true ;

\ A method that calls nothing cannot recurse, and the stack has spare cells for it.
: omit-check ( method -- )
  dup method.body + 9 -  op-ldx $30 + over code-c!  mp over 1+ code!  swap method.entry + code! ;

: end-method ( xt -- ) xt>name leaf? if this-method @ omit-check then  this-method off ;

: abandon-method ( -- ) \ Its code is forgotten by now, but its record can still be read.
  this-method @ 0= if exit then
  this-method @ dup 0 class@ swap method.selector class@ thread-of this!  this-method off
  class-open? 0= if discard-class then ;

: method-header ( selector -- nt )
  this-class @ class-name rot selector-name joined 63 min members header-in ;

: ?method-name ( c-addr u -- c-addr u )
  2dup find-name dup class-kind is-a? over object-kind is-a? or if not-selector else drop then ;

: begin-method ( "selector" -- )
  s" :m" ?in-class  next-name ?method-name declared
  note-undo  dup method-header tuck  begin-code method-record
  swap begin-definition  dup method.arguments + undo-dp !  this-method !
  ['] end-method closer !  keep-area, ;

: :m, ( -- ) this-method @ if s" ;M is missing" class-error then  postpone begin-method ;

public
: :m ( "selector" -- ) \ Start a method, and declare its selector if that is new.
  begin-method ;  ' :m, set-compiler

: ;m ( -- ) \ End a method.
  begin in-does @ while close-quotation repeat
  closer @ ['] end-method <> -22 ?throw  close-quotation ; directive

: :mcode ( "selector" -- ) \ Start a method in machine code, with the object's address in X. It needs assembler.
  s" assembler" package-named loaded? 0= -21 and fail" NEEDS ASSEMBLER must come before :MCODE"
  'choose-model @ >r  ['] native-model 'choose-model !  ['] begin-method catch  r> 'choose-model !  rethrow
  postpone [code  [ also assembler ] mp [] ldx, [ previous ] ;

: ;mcode ( -- ) \ End :MCODE. The code may run into this, or return with NEXT, .
  [ also assembler ] code] [ previous ]  postpone ;m ;
