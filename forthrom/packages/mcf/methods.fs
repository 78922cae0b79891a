\ Giving a code field its method. Inside a definition, these words compile what will give it to the
\ latest word. Outside, they give it at once.

private
: method-cell ( selector -- addr ) latest @ {: number nt :}
  nt kind@ bare-header-kind = if no-fields then
  nt name>xt mcf? if
    nt name>xt number field-at dup 0= if nt number lacks then field.method + exit
  then
  number if nt number lacks then
  nt kind@ created-kind <> -31 ?throw  nt name>xt 3 + ;

: set-method ( selector spelling xt -- ) {: number how xt :}
  how spelt !  number method-cell
  latestxt mcf? 0= if drop xt set-does> exit then
  xt over !  field.method -  how latestxt 2 pick field-spelling h!
  how compiler-spelling = if set-compiler else drop then ;

: method! ( xt spelling -- ) dup spelling>selector swap rot set-method ;
: first-method! ( xt -- ) 0 0 rot set-method ;

\ If a method that was given at once fails to compile, its code field gets the old one back.
variable open-method   2variable old-method

: method-closed ( -- ) open-method off ;
: restore-method ( -- )
  open-method @ next-header @ u>= if old-method 2@ ! then  method-closed ;
: start-methods ( -- )
  method-closed  ['] method-closed on-forget prepend  ['] restore-method on-abandon prepend ;

: give-now ( selector nt -- )
  over method-cell dup @ swap old-method 2!  dup open-method !  spelt @ swap name>xt set-method ;

: selector-literals, ( selector -- ) literal, spelt @ literal, ;
: method-closer ( xt -- ) literal, postpone set-method ;

: begin-method ( -- )
  take-selector  level @ 0= if :noname drop this-name @ give-now exit then
  open-structures @ -22 ?throw  selector-literals,
  ['] method-closer open-quotation  in-does on  visible-locals off ;

: set-named-method ( selector spelling nt -- ) name>xt set-method ;

: end-creation ( selector -- nt ) \ End the definition; the header is for the code that follows it.
  level @ 1 <> -22 ?throw
  selector-literals, nameless dup >r literal, postpone set-named-method  postpone ;  r> ;

public
: does> ( -- addr ) \ What follows, up to ; , is the method of the selected code field.
  begin-method ; immediate

: :> ( -- ) \ DOES>, but the method does not get the address of the data.
  begin-method postpone drop ; immediate

: ;code ( -- addr ) \ DOES>, but machine code follows, with the data's address in D.
  take-selector  level @ if end-creation begin-code  here over code-at open-code exit then
  dup method-cell drop  begin-machine-code
  nameless here over code-at  tuck give-now open-code ; immediate

: ;uses ( -- ) \ ;CODE, but the code exists already: its address or xt and a comma follow.
  take-selector  level @ if end-creation here over code-at
  else dup method-cell drop  nameless here over code-at  tuck give-now then
  8 swap h.size h!  3 op-ldx ahead-of-pc,  execute-x jmp, ; immediate

: recurse ( i*x -- j*x ) \ Call this definition; in a method given at once, the word's code field 0.
  this-name @ open-method @ = if latestxt bare-jump, else postpone recurse then ; directive
