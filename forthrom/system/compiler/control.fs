\ Control structures. An entry of the control-flow stack is a label, on the data stack.

private
: ?labels ( -- ) next-label @ labels-end 2 /label * - u> if cut then  ?cut ;

: open-structure ( tag -- label ) ?labels new-label  1 open-structures +! ;

: label? ( x -- flag )
  dup first-label @ next-label @ within if
    dup labels - /label u/mod drop 0=  swap p.uses path@ 0> and
  else drop 0 then ;

: innermost? ( cs tag -- cs flag )
  open-structures @ if over label? if over p.tag path@ = exit then then  drop 0 ;

: used ( n label -- ) tuck p.uses path@ + swap p.uses path! ;

: close-structure ( cs tag -- label )
  ?cut  innermost? 0= -22 ?throw  -1 over used  -1 open-structures +! ;

: jump-to ( label -- ) dup join  0 jump-op add-node  dead-path deadness ! ;
: branch-to ( label -- ) dup join  0 branch-op add-node  branched on ;

: loop-head ( label -- )
  deadness @ doubtful-path min deadness !  1 open-loops +!
  dup save-path  graph-top @ over p.node path!  0 head-op add-node ;

: go-back ( label op -- )
  over join-back  0 swap add-node  open-loops @ 1- 0 max open-loops !  forget-pushes ;

: if, ( -- orig ) orig-tag open-structure dup branch-to ;
: ahead, ( -- orig ) orig-tag open-structure dup jump-to ;
: then, ( orig -- ) orig-tag close-structure arrive ;
: again, ( dest -- ) dest-tag close-structure jump-op go-back  dead-path deadness ! ;

: exit, ( -- )
  dead? if exit then  ?cut ?own-token  rdepth @  frame @ 0 drop-frame
  rdepth @ 0> if no-inlining  reach @ 1 max reach ! then
  0 0 exit-op add-node  rdepth !  dead-path deadness !  level @ 0= if cut-for-here then ;

: ?entry ( u -- u ) dup open-structures @ u< 0= -22 ?throw ;

public
: cs-roll ( csu ... cs0 u -- ... cs0 csu ) \ Bring an entry of the control-flow stack to the top.
  ?entry roll ;
: cs-pick ( csu ... cs0 u -- csu ... cs0 csu ) \ Copy an entry of the control-flow stack.
  ?entry pick  dup label? 0= -22 ?throw  1 over used  1 open-structures +!  tangled on  no-inlining ;

: if ( flag -- ) \ Run what follows, up to ELSE or THEN, unless flag is zero.
  if, ; directive
: ahead ( -- ) \ Jump forward to THEN.
  ahead, ; directive
: then ( -- ) \ End IF, ELSE or AHEAD.
  then, ; directive
: else ( -- ) \ Run what follows, up to THEN, if the flag of IF was zero.
  ahead, 1 cs-roll then, ; directive
: begin ( -- ) \ Start a loop that ends with UNTIL, AGAIN or REPEAT.
  dest-tag open-structure dup loop-head ; directive
: again ( -- ) \ Go back to BEGIN.
  again, ; directive
: until ( flag -- ) \ Go back to BEGIN if flag is zero.
  dest-tag close-structure branch-op go-back  branched on ; directive
: while ( flag -- ) \ Leave the BEGIN loop if flag is zero.
  if, 1 cs-roll ; directive
: repeat ( -- ) \ Go back to BEGIN; WHILE leaves to just after this.
  again, then, ; directive
: exit ( -- ) \ Return from the definition.
  exit, ; directive

private
: in-case? ( cs -- cs flag ) case-tag innermost? ;

public
: case ( x -- x ) \ Start a choice among OF ... ENDOF clauses.
  case-tag open-structure ; directive
: of ( x1 x2 -- | x1 ) \ Run the clause if x1 equals x2.
  in-case? 0= -22 ?throw
  ['] over compile, ['] = compile,  of-tag open-structure dup branch-to  ['] drop compile, ; directive
: endof ( -- ) \ End a clause, and go on after ENDCASE.
  of-tag close-structure >r  in-case? 0= -22 ?throw  dup jump-to  r> arrive ; directive
: endcase ( x -- ) \ End CASE, discarding x if no clause took it.
  ['] drop compile,  case-tag close-structure arrive ; directive
