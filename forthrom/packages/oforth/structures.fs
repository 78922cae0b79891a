\ Oforth's own control structures, such as ifTrue: [ ... ]. Each is compiled as the standard ones.

private
: ?bracket ( "[" -- ) next-piece s" [" compare 0<> -22 and fail" a [ must come next" ;
: part, ( "[ words ]" -- ) ?bracket bracketed ;

: anywhere ( i*x xt -- j*x ) \ Compile with xt. Outside a definition, run the result at once.
  state @ if execute exit then  >r this-owner off ['] execute open-quotation r> execute close-quotation ;

: else-next? ( "else:" | -- flag ) \ It may be on a later line.
  begin >in @ parse-name dup 0= while drop 2drop  level @ 1 = closer @ ['] execute = and
    if false exit then  refill 0= if false exit then
  repeat
  first-piece s" else:" same-name? dup if nip else swap >in ! then ;

: choice, ( "[ words ] else: [ words ]" -- )
  postpone if part,  else-next? if postpone else part, then  postpone then  next-push ;

\ BREAK and CONTINUE jump forward, past structures that are still open. So each one's entry is put under
\ theirs on the control-flow stack, where the end of the loop, or of its body, finds it.
variable loop-level   \ LEVEL in the innermost loop's definition, or 0
variable under-body   \ how many entries are under those of its body
variable under-loop   \ how many are under the loop's own; -1 for a counted loop, which has LEAVE

: jump-under, ( n -- ) >r postpone ahead  open-structures @ r> - 1- {: above :}  above 0 ?do above cs-roll loop ;
: land-down-to ( n -- ) >r begin open-structures @ r@ > while postpone then repeat rdrop ;
: ?in-loop ( -- ) loop-level @ level @ <> -26 and fail" not inside a loop with brackets" ;

: body, ( "words ]" -- ) open-structures @ under-body !  bracketed  under-body @ land-down-to ;

: looping ( i*x xt counted? -- j*x ) \ Run xt, which compiles a loop.
  loop-level @ under-body @ under-loop @ {: xt counted outer-level outer-body outer-loop :}
  level @ loop-level !  open-structures @ counted or under-loop !  xt execute
  counted 0= if under-loop @ land-down-to then
  outer-level loop-level !  outer-body under-body !  outer-loop under-loop ! ;

: counter ( "name [" -- nt ) \ One of this definition's own locals, which is declared if need be.
  parse-piece 2dup find-name  dup if dup kind@ local-kind = over own-local? and and then
  ?dup if nip nip else local-header 0 literal, dup bind-local then
  next-piece s" [" compare 0<> -22 and fail" loop: needs a name and then [" ;

: unnamed-local ( -- nt ) s" a loop's own" local-header dup bind-local ;

: counted-loop, ( xt "name [ words ]" -- ) \ xt gives the limit and the start.
  counter swap compile,
  [: >r postpone ?do  0 index, r> store,  body,  postpone loop ;] true looping ;

: each-loop, ( "name [ words ]" -- )
  counter unnamed-local  dup name, postpone indices
  [: 2>r postpone ?do  postpone i r> name, postpone nth r> store,  body,  postpone loop ;] true looping ;

: stepped-loop, ( "name [ words ]" -- )
  counter unnamed-local unnamed-local unnamed-local [: {: name step last next :}
    postpone begin  next name, last name, step name, postpone going-on?  postpone while
      next name, name store,  body,
      next name, step name, [number] + built-in-message send,  next store,
    postpone repeat ;] false looping ;

: while-loop, ( "test [ words ]" -- )
  '(' parse 2drop
  [: postpone begin arguments test, postpone while  ?bracket body,  postpone repeat ;] false looping ;

: condition-next? ( -- flag ) \ Rather than a comment after Forth's WHILE.
  parameters-next? if true exit then
  >in @ parse-name rot >in !  if c@ '(' = else drop false then
  rest-of-line s" ) [" search nip nip  rest-of-line s" )[" search nip nip or and ;

dialect
: while ( x -- ) \ Leave the BEGIN loop if x is 0 or null. Or a whole loop: while( test ) [ body ].
  condition-next? if ['] while-loop, anywhere exit then
  state @ 0= -14 ?throw  test, postpone while ; immediate

: loop: ( n "name [ words ]" -- ) \ Run the words with a local counting from 1 to n.
  [: ['] times counted-loop, ;] anywhere ; immediate

functions
: for: ( low high "name [ words ]" -- ) \ Run the words with a local counting from low to high.
  [: ['] range counted-loop, ;] anywhere ; immediate
: step: ( first last step "name [ words ]" -- ) \ for:, with a step. They may be any kind of number.
  ['] stepped-loop, anywhere ; immediate
: forEach: ( collection "name [ words ]" -- ) \ Run the words with a local that holds each element in turn.
  ['] each-loop, anywhere ; immediate
: doWhile: ( "[ words ]" -- ) \ Run the words again as long as they leave a true value.
  [: [: postpone begin ?bracket body, test, postpone 0= postpone until ;] false looping ;] anywhere ; immediate

: break ( -- ) \ Leave the innermost loop that has brackets.
  ?in-loop  under-loop @ 0< if postpone leave else under-loop @ jump-under,  1 under-body +! then ; directive
: continue ( -- ) \ Go on with its next turn.
  ?in-loop  under-body @ jump-under, ; directive
dialect-name exit latest !
also-named return ( -- ) \ The same as EXIT.

: ifTrue: ( x "[ words ]" -- ) \ Run the words unless x is 0 or null. else: [ words ] may follow.
  [: test, choice, ;] anywhere ; immediate
: ifFalse: ( x "[ words ]" -- ) \ Run the words if x is 0 or null.
  [: test, postpone 0= choice, ;] anywhere ; immediate
: ifZero: ( x "[ words ]" -- ) \ Run the words if x is equal to 0.
  [: 0 tagged literal, postpone same? choice, ;] anywhere ; immediate
: ifNull: ( x "[ words ]" -- ) \ Run the words if x is null.
  [: postpone 0= choice, ;] anywhere ; immediate
: ifNotNull: ( x "[ words ]" -- ) \ Run the words unless x is null.
  ['] choice, anywhere ; immediate
: ifEq: ( x1 x2 "[ words ]" -- ) \ Run the words if x1 and x2 are equal.
  [: postpone same? choice, ;] anywhere ; immediate
also-named if=: ( x1 x2 "[ words ]" -- ) \ The same as ifEq:.
