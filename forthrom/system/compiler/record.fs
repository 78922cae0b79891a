\ The record: what the compiler writes down for the debugger and the exporter.
\ It is a stream of entries in pages of its own. docs/forth-record.md has their form.

private
\ The first byte of a token's entry is one of these kinds, and perhaps one of the two flags.
0 constant other-token    1 constant word-mark    2 constant number-mark
3 constant inlined-mark   4 constant local-mark   5 constant machine-mark
$40 constant cells-unknown   $80 constant cells-follow
\ The other entries.
$30 constant run-mark     $31 constant growth-mark   $32 constant run-end-mark
$33 constant line-mark    $34 constant forget-mark   $35 constant source-mark
$3f constant page-mark

: record-page ( -- page ) record-top @ ;
: record-address ( -- addr ) record-top cell+ ;
: empty-record ( -- ) window-start first-record-page record-top 2! ;

: record-room ( u -- ) \ An entry never straddles two pages.
  record-address @ + window-start /page + u< if exit then
  page-mark record-address @ record-page page-c!  window-start record-page 1+ record-top 2! ;

: record-bytes ( c-addr u -- )
  record-address @ swap dup record-address +! record-page page-move ;

\ The last page is kept for saying what has been forgotten.
: record-full? ( -- flag ) record-page last-record-page = ;
: record-filling? ( -- flag ) record-page last-record-page 5 - > ;

: put-entry ( x1 x2 mark -- )
  record-entry c!  record-entry 3 + !  record-entry 1+ !  5 record-room  record-entry 5 record-bytes ;
: record, ( x1 x2 mark -- ) recording @ record-full? 0= and if put-entry else drop 2drop then ;

: record-forgetting ( nt -- ) \ This header and all newer ones are gone.
  record-full? record-address @ $bff0 u> and if drop else 0 forget-mark put-entry then ;

: begin-run ( addr -- ) \ A run is the code of one graph. Code in pages gets no record.
  dup paged? 0= this-name @ 0<> and building? 0= 'new-piece @ or and recording !
  this-name @ swap run-mark record,  token-source @ 0 source-mark record,
  recorded-line off  recorded-depth on ;
: end-run ( size -- ) rdepth-lost @ run-end-mark record,  recording off ;

: token-mark ( node -- x kind )
  dup c@ >r
  r@ named-op? over n.word + @ and if
    dup n.word + @  swap n.arg + @ r> mention-op = and if inlined-mark else word-mark then exit
  then  n.arg + @
  r@ literal-op = r@ kept-call-op = or if rdrop number-mark exit then
  r@ claim-op = if rdrop local-mark exit then
  r> dup machine-op = swap end-op = or if machine-mark else other-token then ;

: record-place ( node -- ) \ Most tokens are on the line of the one before, at the same depth.
  dup n.line + @ swap n.depth + @
  over recorded-line @ =  over recorded-depth @ = and if 2drop exit then
  2dup recorded-depth ! recorded-line !  line-mark record, ;

\ The entry has u1 bytes in RECORD-ENTRY, and the caller adds u2 more that say where the cells are.
: record-token ( node offset flags u1 u2 -- )
  2>r 2>r  dup record-place  dup token-mark r> or record-entry c!  record-entry 2 + !
  dup n.nesting + c@ record-entry 1+ c!  n.column + @ record-entry 4 + !  r> record-entry 6 + !
  2r@ + record-room  record-entry 2r> drop record-bytes ;

: recording? ( -- flag ) recording @ record-full? 0= and ;
