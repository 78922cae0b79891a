\ Control structures. An entry of the control-flow stack is four cells on the data stack:
\ an address, RDEPTH and FRAME at that point, and a tag.

private
$7a01 constant orig-tag   $7a02 constant dest-tag   $7a03 constant do-tag
$7a04 constant case-tag   $7a05 constant of-tag     $7a06 constant endof-tag

: open-structure ( addr tag -- cs ) >r rdepth @ frame @ r>  1 open-structures +!  no-inlining ;

: innermost? ( cs tag -- cs flag ) open-structures @ if over = else drop 0 then ;

: close-structure ( cs tag -- addr rdepth frame )
  innermost? 0= -22 ?throw  drop  -1 open-structures +! ;

: own-local? ( nt -- flag ) h.size h@ level @ = ;

: end-scopes ( -- ) \ Forget the locals that are no longer on the return stack.
  begin visible-locals @ dup if dup own-local? over data@ frame @ > and else 0 then
  while h.link h@ visible-locals ! repeat drop ;

\ Make the return stack as it is on the path that this one is about to meet.
: match-path ( rdepth frame -- )
  dup frame @ <> if rdepth @ 2 pick - drop-frame,
  else over rdepth @ <> unreachable @ 0= and if rdepth-lost on  'label perform drop then then
  frame ! rdepth ! end-scopes ;

: label ( -- addr ) 'label perform  unreachable off ;
: jump, ( -- orig ) 'ahead perform  unreachable on ;
: zero-jump, ( -- orig ) 'if perform  branched on ;
: resolve ( addr orig -- ) 'resolve perform ;
: land ( orig rdepth frame -- ) match-path label swap resolve ;
: go-back ( cs -- addr ) dest-tag close-structure match-path  open-begins @ 1- 0 max open-begins ! ;

: if, ( -- orig ) zero-jump, orig-tag open-structure ;
: ahead, ( -- orig ) jump, orig-tag open-structure ;
: then, ( orig -- ) orig-tag close-structure land ;
: again, ( dest -- ) go-back jump, resolve ;

: exit, ( -- )
  unreachable @ if exit then
  frame @ drop-frame,  frame @ negate rdepth +!
  rdepth @ 0> if no-inlining  reach @ 1 max reach ! then
  'exit perform  frame @ rdepth +!  unreachable on ;

public
: cs-roll ( csu ... cs0 u -- ... cs0 csu ) \ Bring an entry of the control-flow stack to the top.
  dup open-structures @ u< 0= -22 ?throw  2* 2* 3 + >r  r@ roll r@ roll r@ roll r> roll ;
: cs-pick ( csu ... cs0 u -- csu ... cs0 csu ) \ Copy an entry of the control-flow stack.
  dup open-structures @ u< 0= -22 ?throw  2* 2* 3 + >r  r@ pick r@ pick r@ pick r> pick
  1 open-structures +! ;

: if ( flag -- ) \ Run what follows, up to ELSE or THEN, unless flag is zero.
  if, ; directive
: ahead ( -- ) \ Jump forward to THEN.
  ahead, ; directive
: then ( -- ) \ End IF, ELSE or AHEAD.
  then, ; directive
: else ( -- ) \ Run what follows, up to THEN, if the flag of IF was zero.
  ahead, 1 cs-roll then, ; directive
: begin ( -- ) \ Start a loop that ends with UNTIL, AGAIN or REPEAT.
  label dest-tag open-structure  1 open-begins +! ; directive
: again ( -- ) \ Go back to BEGIN.
  again, ; directive
: until ( flag -- ) \ Go back to BEGIN if flag is zero.
  go-back zero-jump, resolve ; directive
: while ( flag -- ) \ Leave the BEGIN loop if flag is zero.
  if, 1 cs-roll ; directive
: repeat ( -- ) \ Go back to BEGIN; WHILE leaves to just after this.
  again, then, ; directive
: exit ( -- ) \ Return from the definition.
  no-inlining exit, ; directive

private
: in-case? ( cs -- cs flag ) case-tag innermost? >r endof-tag innermost? r> or ;

public
: case ( x -- x ) \ Start a choice among OF ... ENDOF clauses.
  0 case-tag open-structure ; directive
: of ( x1 x2 -- | x1 ) \ Run the clause if x1 equals x2.
  in-case? 0= -22 ?throw
  ['] over compile, ['] = compile,  zero-jump, of-tag open-structure  ['] drop compile, ; directive
: endof ( -- ) \ End a clause, and go on after ENDCASE.
  jump, endof-tag open-structure 1 cs-roll  of-tag close-structure land ; directive
: endcase ( x -- ) \ End CASE, discarding x if no clause took it.
  ['] drop compile,
  begin endof-tag innermost? while endof-tag close-structure land repeat
  case-tag close-structure drop 2drop ; directive
