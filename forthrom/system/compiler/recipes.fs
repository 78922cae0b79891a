\ Inlining. A short definition keeps the nodes of its own tokens in its header, as its recipe.
\ Inlining adds them to the caller's graph, so the back end sees through the call.

private
\ A recipe is a weight, a count of labels, and then the steps. A word is always a MENTION-OP with its
\ name token. Labels and depths count from the word's own first.
0 constant r.weight   1 constant r.labels   2 constant r.steps
0 constant s.op   1 constant s.arg   3 constant s.depth   4 constant s.line   5 constant s.column
6 constant /step
255 constant longest-header

: recipe-offset ( nt -- offset ) h.name hc@ h.name + 1+ ;
: recipe-bounds ( nt -- end start ) dup recipe-offset swap data@ over + swap r.steps + ;

: step>scrap ( nt -- ) \ Make a step of OLD-NODE.
  h.line h@ n.line old swap - 255 min 0 max scrap s.line + c!
  n.column old 255 min scrap s.column + c!  n.depth old scrap s.depth + c!
  old-node c@ dup named-op? if drop n.word old mention-op
  else n.arg old over label-op? if first-label @ - then swap then
  scrap c!  scrap s.arg + ! ;

: put-step ( nt offset -- ) \ Three cells from SCRAP.
  2>r  scrap @ 2r@ h!  scrap 2 + @ 2r@ 2 + h!  scrap 4 + @ 2r> 4 + h! ;

\ The last EXIT needs no step. An earlier one will become a jump.
: own-step? ( next end -- flag )
  swap /node + = old-node c@ exit-op = and  old-node c@ end-op = or  old-node n.nesting + c@ or 0= ;

: put-steps ( end nt -- offset | 0 ) \ Give the end of the recipe, if it fits.
  swap 2>r  2r@ drop recipe-offset r.steps +  first-node @
  begin dup r@ u< while
    read-node  old-node c@ helper-op custom-op 1+ within if makes-calls on then
    dup r@ own-step? if
      over longest-header /step - > if 2drop 2r> 2drop 0 exit then
      2r@ drop dup step>scrap 2 pick put-step  swap /step + swap
    then
  repeat drop 2r> 2drop ;

\ A word that makes calls gains little from inlining, so it weighs more than its size.
: weight ( nt -- u )
  h.size h@  makes-calls @ over short-size @ > and if 2* then  255 min ;

: headers-scarce? ( -- flag ) \ Half of the user's are gone. An export must compile alike in each pass.
  next-header @ first-ram-nt 3456 + first-rom-nt within  'new-piece @ 0= and ;

: keep-recipe ( end nt -- ) \ The nodes of its graph end at end.
  uninlinable @ optimizing @ 0= or  over h.size h@ loop-size @ > or  over last-header @ <> or
  next-label @ first-label @ - 30 /label * > or  headers-scarce? or if 2drop exit then
  makes-calls off  tuck put-steps ?dup 0= if drop exit then
  dup header-bytes!  over recipe-offset dup >r - over data!  recipe-flag over +flags
  dup weight over r@ r.weight + hc!
  next-label @ first-label @ - /label u/mod nip swap r> r.labels + hc! ;

: inlining-limit ( -- u )
  open-loops @ 0= if short-size @ exit then
  nesting c@ 0= if loop-size @ 2* inlining-left ! then
  loop-size @ inlining-left @ min short-size @ max ;

: room-to-inline? ( -- flag )
  380 graph-over? 0=  next-label @ labels 120 /label * + u< and  nesting c@ 8 < and ;

: inline? ( nt -- flag )
  dup flags@ recipe-flag special-flag or and recipe-flag <> if drop 0 exit then
  dup h.compiler h@  inlining @ optimizing @ and 0= or if drop 0 exit then
  dup recipe-offset r.weight + hc@  dup inlining-limit > if drop 0 exit then
  negate inlining-left +!  room-to-inline? ;

: inlined-exit ( -- )
  inlined-end @ 0= if orig-tag new-label inlined-end ! then  inlined-end @ 0 jump-op add-node ;

: replay-node ( arg op -- )
  dup exit-op = if 2drop inlined-exit exit then
  dup head-op = if 1 open-loops +! then
  dup label-op? if swap label-base @ + swap then
  dup frame-op? if swap depth-base @ + swap then  0 swap add-node ;

: take-step ( nt offset -- arg op ) \ Also take its place and its depth.
  2dup s.line + h@ dup $ff and new-node n.column + !  8 rshift 2 pick h.line h@ + new-node n.line + !
  2dup s.depth + hc@ depth-base @ + rdepth !
  2dup s.arg + h@ -rot hc@ ;

: take-labels ( nt -- )
  next-label @ label-base !
  dup recipe-offset r.labels + hc@ begin ?dup while orig-tag new-label drop 1- repeat ;

: begin-inlining ( nt -- )
  ?cut  -1 over mention-op add-node  1 nest  1 open-structures +!
  take-labels  rdepth @ depth-base !  inlined-end off ;

: end-inlining ( -- )
  depth-base @ rdepth !  inlined-end @ ?dup if 0 label-op add-node then
  -1 nest  -1 open-structures +! ;

: plain-primitive? ( nt -- flag ) \ Most words are, and need no other look at their headers.
  dup kind@ primitive-kind = optimizing @ and if data@ dup $ff and 0= swap 8 rshift helper-op < and
  else drop 0 then ;

: name, ( nt -- ) \ Compile what a word does when it runs.
  dup plain-primitive? if ?cut primitive-node exit then  dup inline? 0= if use-name exit then
  label-base 2@ 2>r  inlined-end @ open-loops @ 2>r  new-node n.line + 2@ 2>r
  dup begin-inlining  dup recipe-bounds
  begin 2dup > while
    2 pick over take-step dup mention-op = if drop recurse else replay-node then  /step +
  repeat drop 2drop
  2r> new-node n.line + 2!  end-inlining  2r> open-loops ! inlined-end !  2r> label-base 2! ;

: compile-name ( i*x nt -- j*x ) \ Do what a word does when it is compiled.
  dup special? if h.compiler h@ execute else name, then ;

public
: compile, ( xt -- ) \ Compile a call of xt, or something faster that does the same.
  dup xt>name ?dup if nip name, else no-inlining  0 kept-call-op node, then ;
