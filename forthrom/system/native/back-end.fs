\ The native back end's entries in the compiler's table.

private
: in-window ( node1 -- node2 ) graph-window window-start - + ;

: each-label ( xt -- )
  >r first-label @ begin dup next-label @ u< while dup r@ execute /label + repeat drop rdrop ;

: start-generating ( -- )
  heap-start heap-top !  no-edge dup last-edge ! /edge 0 fill  code-start dp !
  trial off  in-light-loop off  u-still off  operand-bytes off  last-target off  pushed-at off
  first-node @ in-window node !  revive  usual-form save-into ;

: final-address ( label -- ) \ For the branches of other runs.
  dup l.at + @ if dup l.at + @ over l.call + @ final code-address +  swap l.at + ! else drop then ;

: generate-graph ( -- )
  start-generating  graph-top @ in-window /node - walk  lay-out
  straddled @ open-structures @ or if ['] final-address each-label  no-edge drop-edges then ;

\ Saved models take room. If there is too little, plain code needs none.
: generate-plainly ( page addr -- )
  record-top 2!  no-edge drop-edges  plain on  recorded-line off  recorded-depth on
  first-label @ begin dup next-label @ u< while
    dup l.at + off  dup l.flags + dup @ upward-flag byte-flag + invert and swap !  /label +
  repeat drop  generate-graph ;

: generate-all ( -- )
  tangled @ exposed @ or rdepth-lost @ or  straddled @ or open-structures @ or
  optimizing @ 0= or 0<> plain !
  first-node @ in-window graph-top @ in-window survey
  record-top 2@ ['] generate-graph catch
  dup too-intricate = plain @ 0= and if drop generate-plainly else throw 2drop then ;

: image>code ( -- )
  here code-size @ allot  0 begin dup code-size @ < while
    code-size @ over - /scrap min >r
    dup window-start + scrap r@ image-page page-move  2dup + scrap swap r@ code-move  r> +
  repeat 2drop ;

: resolve-label ( label -- ) \ If it stands in this run, aim the branches of earlier runs at it.
  dup l.at label@ ?dup 0= if drop exit then
  over l.address label@ begin ?dup while dup 2 - code@ >r  over swap aim-branch  r> repeat
  over l.address label!  0 over l.at label!  dup l.flags label@ laid-flag or swap l.flags label! ;

: native-generate ( -- )
  here begin-run  code-start code-end over - ['] overfull redirect-code
  ['] generate-all in-workspace  real-code  throw
  image>code  code-size @ end-run
  straddled @ open-structures @ or if ['] resolve-label each-label then ;

: native-name ( nt -- )
  dup kind@ primitive-kind = if primitive-node exit then
  dup optimizer@ ?dup if optimize exit then
  dup fixed-value? if constant-node else call-node then ;

: native-skip ( -- orig ) 0 op-bra long-branch, here ;
: native-land ( orig -- ) here swap aim-branch ;

: native-model ( -- )
  ['] noop 'enter !              ['] noop 'finish !          ['] noop 'machine-code !
  ['] native-name 'name !        ['] native-generate 'generate !
  ['] native-skip 'skip !        ['] native-land 'land !     optimizing on ;

native-model  ' native-model 'choose-model !
