\ Calls, returns, and the folding of constants.

private
: near-call, ( addr -- ) flush jsr, ;

: far-call, ( addr page -- )
  code-space @ runtime-space = not-near ?throw  far-call near-call, c, , ;

: within-reach? ( nt -- flag )
  h.page hc@ dup 0= swap code-page @ = here paged? and or ;

\ A word that calls itself before any test can only run away, and must meet the stack's guard.
: tail-callable? ( nt -- flag )
  dup this-name @ = if drop branched @ reach @ 0= and else flags@ reach-bits and 0= then ;

: call, ( nt -- )
  dup within-reach? 0= if dup h.code h@ swap h.page hc@ far-call, exit then
  dup h.code h@ near-call,  tail-callable? if here last-call ! then ;

: call-xt, ( xt -- ) xt>name call, ;

: native-exit ( -- )
  flush  last-call @ here =  rdepth @ 0= and  inlining @ and  optimizing @ and if
    $7e here 3 - code-c!                        \ JSR becomes JMP
    last-label @ here <> if exit then
  then rts, ;

: fold ( nt n -- ) \ Run a pure word on the top n constants.
  swap >r  1- 2* 2* tos tuck swap - dup >r
  begin 2dup u< 0= while dup >offset @ -rot 4 + repeat 2drop
  r> top-item !  r> name>xt execute  tos >offset ! ;

: fixed-value? ( nt -- flag ) kind@ constant-kind variable-kind 1+ within ;

: optimize ( nt xt -- ) over kind@ primitive-kind = if nip else swap name>xt swap then execute ;

: native-name ( nt -- )
  dup flags@ folding-bits and ?dup if
    2/ 2/ dup constants? if fold exit then drop
  then
  dup optimizer@ ?dup if optimize exit then
  dup fixed-value? if data@ constant, else call, then ;

: kernel-word ( "name" -- nt ) parse-name find-name dup 0= -13 ?throw ;

\ The generator ( -- ) will compile the word that is named.
: generates ( xt "name" -- ) kernel-word tuck h.compiler h!  primitive-kind swap kind! ;
: folds ( n "name" -- ) 2* 2* kernel-word +flags ;
: flagged ( u "name" -- ) kernel-word +flags ;

: off-stack? ( item -- flag ) \ Is it just what a local or a variable holds?
  2@ dup memory? swap first-frame-source u< 0= and  swap 0= and ;

: xt>x, ( -- )
  1 need  tos constant? if pop-constant flush op-ldx immediate, exit then
  tos off-stack? if tos @ pop-item flush op-ldx source, else flush tfr-d-x, pulu-d, then ;

: execute, ( -- ) xt>x,  execute-x jsr, ;

: perform, ( -- ) 1 need  tos constant? if
    pop-constant flush op-ldx extended,  execute-x jsr,
  else ['] perform call-xt, then ;

' execute, generates execute   1 flagged execute
' perform, generates perform   1 flagged perform
' noop generates noop
