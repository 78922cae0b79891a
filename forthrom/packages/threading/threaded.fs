\ The back end for indirect- and direct-threaded code: a cell or two for each node of the graph.
\
\ Machine code may stand inside a list, for words that extend the compiler: the primitive (CODE)
\ jumps to it, and it ends with a call that resumes the list.

private
variable in-machine-code
variable run-start

: own-kind ( -- kind ) indirect-kind direct-kind by-model ;

: resume ( -- )
  in-machine-code @ if indirect-resume direct-resume by-model jsr,  in-machine-code off then ;

: cell, ( nt -- ) resume primitive, ;
: cell-and, ( x nt -- ) cell, , ;

: threaded-machine-code ( -- ) in-machine-code @ 0= if template (code) cell,  in-machine-code on then ;

: threaded-enter ( -- )
  in-machine-code off  own-kind this-name @ kind!
  indirect? @ if enter-indirect jsr,  indirect-docol , else enter-direct jsr,  direct-docol jmp, then ;

: own-optimizer? ( nt -- flag )
  dup optimizer@ 0<>  over kind@ primitive-kind <> and  swap plain-data? 0= and ;

: word-node ( nt -- ) \ Every word is a call, even a constant.
  0 swap  dup kind@ own-kind = over tail-callable? and if call-op else kept-call-op then add-node ;

: threaded-name ( nt -- ) dup own-optimizer? if dup optimizer@ optimize else word-node then ;

\ N>R and its kin need the return stack as it is, with no IP saved on top.
: needs-bare-stack? ( nt -- flag ) dup return-effect 0<> swap flags@ reach-bits and and ;

: word-cell, ( -- )
  n.word old 0= if threaded-machine-code  n.arg old jsr, exit then
  n.word old dup needs-bare-stack? if threaded-machine-code word-call, exit then
  dup kind@ own-kind = if resume h.code h@ 3 + , else cell, then ;

: node-text, ( next -- ) \ The text lies just before the next node.
  dup n.arg old - ?do i graph-page page-c@ c, loop ;

: below-top ( position -- n ) n.depth old swap - ;

: index-cell, ( -- )
  n.arg old l.position label@ below-top ?dup if template (index) cell-and, else template i cell, then ;

: drop-frame-cell, ( -- )
  n.arg old dup 4 = if drop template unloop cell, else template unframe cell-and, then ;

\ Until a label stands, the cells that go to it form a chain from its L.ADDRESS.
: branch-cell, ( nt -- )
  cell,  n.arg old dup l.address label@ ,
  dup l.flags label@ if drop else here cell - swap l.address label! then ;

: label-here ( -- )
  resume  n.arg old dup l.address label@ begin ?dup while dup @ here rot ! repeat
  here over l.address label!  laid-flag swap l.flags label! ;

: frame-cell, ( nt -- ) n.arg old below-top swap cell-and, ;

: node-cells, ( next -- next )
  old-node c@ case
    literal-op of n.arg old template lit cell-and, endof
    call-op of word-cell, endof                     kept-call-op of word-cell, endof
    string-op of n.arg old template (s") cell-and,  dup node-text, endof
    machine-op of threaded-machine-code  dup node-text, endof
    frame@-op of template local@ frame-cell, endof  frame!-op of template local! frame-cell, endof
    frame-address-op of template &local frame-cell, endof
    drop-frame-op of drop-frame-cell, endof         index-op of index-cell, endof
    label-op of label-here endof                    head-op of label-here endof
    jump-op of template branch branch-cell, endof   branch-op of template 0branch branch-cell, endof
    do-op of n.depth old 4 + n.arg old l.position label!  template (do) cell, endof
    skip-op of template (?do) branch-cell, endof    exit-op of template exit cell, endof
    loop-op of template (loop) branch-cell, endof   +loop-op of template (+loop) branch-cell, endof
  endcase ;

: threaded-generate ( -- )
  here dup run-start ! begin-run
  first-node @ begin dup graph-top @ u< while
    read-node  recording? if old-node here run-start @ - 0 8 0 record-token then  node-cells,
  repeat drop  here run-start @ - end-run ;

defer threaded-model

: threaded-finish ( -- ) resume  here this-name @ data!  make-primitives  threaded-model ;

:noname ( -- )
  ['] threaded-enter 'enter !         ['] threaded-name 'name !
  ['] threaded-generate 'generate !   ['] threaded-finish 'finish !
  ['] threaded-machine-code 'machine-code !
  [: 0 template branch cell-and, here ;] 'skip !
  [: in-machine-code off  here swap cell - ! ;] 'land !  optimizing off ;
is threaded-model

: indirect-model ( -- ) indirect? on threaded-model ;
: direct-model ( -- ) indirect? off threaded-model ;
