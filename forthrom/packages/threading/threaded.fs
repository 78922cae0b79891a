\ The back end for indirect- and direct-threaded code.
\
\ Machine code may stand inside a list, for words that extend the compiler: the primitive (CODE)
\ jumps to it, and it ends with a call that resumes the list.

private
variable in-machine-code

: own-kind ( -- kind ) indirect-kind direct-kind by-model ;

: resume ( -- )
  in-machine-code @ if indirect-resume direct-resume by-model near-call,  in-machine-code off then ;

: cell, ( nt -- ) resume primitive, ;
: cell-and, ( x nt -- ) cell, , ;
: forward, ( nt -- orig ) 0 swap cell-and, here ;

: threaded-machine-code ( -- )
  in-machine-code @ if flush else template (code) cell,  native-enter  in-machine-code on then ;

: threaded-enter ( -- )
  in-machine-code off  own-kind this-name @ kind!
  indirect? @ if enter-indirect jsr,  indirect-docol , else enter-direct jsr,  $7e c, direct-docol , then ;

: note-effect ( nt -- ) \ Compile it natively and throw that away, to learn what it does to RDEPTH.
  here swap native-enter native-name  here - allot ;

\ N>R and its kin call the kernel, and need the return stack as it is, with no IP saved on top.
: return-stack-word, ( nt -- )
  dup flags@ reach-bits and if threaded-machine-code native-name else dup cell, note-effect then ;

: own-optimizer? ( nt -- flag )
  dup optimizer@ 0<>  over kind@ primitive-kind <> and  swap plain-data? 0= and ;

: needs-bare-stack? ( nt -- flag )
  dup kind@ primitive-kind = over flags@ compile-only-flag and and
  over name>xt dup ['] rp@ = swap ['] rp! = or or nip ;

: own-call, ( nt -- ) resume  dup h.code h@ 3 + ,  tail-callable? if here last-call ! then ;

: threaded-name ( nt -- )
  dup own-optimizer? if dup optimizer@ optimize exit then
  dup needs-bare-stack? if return-stack-word, exit then
  dup kind@ own-kind = if own-call, else cell, then ;

: threaded-string ( c-addr u -- ) dup template (s") cell-and,  bytes, ;

: below-top ( position -- n ) rdepth @ swap - ;

: threaded-index, ( position 0 -- )
  drop below-top ?dup if template (index) cell-and, else template i cell, then ;

: threaded-do ( -- index-xt data ) template (do) cell,  4 rdepth +!  ['] threaded-index, 0 ;

: threaded-drop-frame ( n -- )
  dup 4 = if drop template unloop cell, else template unframe cell-and, then ;

defer threaded-model

: threaded-finish ( -- )
  no-inlining resume  here this-name @ data!  make-primitives  threaded-model ;

:noname ( -- )
  ['] threaded-enter 'enter !      ['] threaded-finish 'finish !   ['] threaded-name 'name !
  ['] threaded-string 'string !    ['] threaded-do 'do !           optimizing off
  ['] threaded-drop-frame 'drop-frame !   ['] threaded-machine-code 'machine-code !
  [: template lit cell-and, ;] 'literal !
  [: resume here dup last-label ! ;] 'label !
  [: template branch forward, ;] 'ahead !
  [: template 0branch forward, ;] 'if !
  [: 2 - ! ;] 'resolve !
  [: template exit cell, ;] 'exit !
  [: template (?do) forward, ;] 'skip-loop !
  [: template (loop) cell-and, ;] 'loop !
  [: template (+loop) cell-and, ;] '+loop !
  [: below-top template local@ cell-and, ;] 'frame@ !
  [: below-top template local! cell-and, ;] 'frame! !
  [: below-top template &local cell-and, ;] 'frame-address ! ;
is threaded-model

: indirect-model ( -- ) indirect? on threaded-model ;
: direct-model ( -- ) indirect? off threaded-model ;
