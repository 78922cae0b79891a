\ Beginning and ending definitions. A quotation is a definition inside another, which jumps over it.

private
: saved-definition ( -- addr ) \ They wait after the labels, in the page of paths.
  level @ /definition * labels-end far-label ;

: push-definition ( -- )
  definition saved-definition /definition paths-page page-move  1 level +!
  definition /definition 0 fill
  graph-top @ first-node !  next-label @ first-label !  nesting c@ outer-nesting !  0 nesting c! ;

: pop-definition ( -- )
  first-label @ next-label !  outer-nesting @ nesting c!
  -1 level +!  saved-definition definition /definition paths-page page-move ;

: empty-graph ( -- )
  real-dp @ if real-code then  'cut off  recording off  text-bytes off  0 nesting c!
  definition /definition 0 fill
  window-start dup graph-top ! first-node !  labels dup next-label ! first-label ! ;

: note-undo ( -- ) \ Remember how things are, in case the definition fails.
  level @ -29 ?throw  last-header @ undo-header !  latest @ undo-latest !  record-top 2@ undo-record 2! ;

: begin-outermost ( nt -- )
  outermost-name !  begin-code  here undo-dp !  'choose-model perform  empty-graph ;

: begin-definition ( nt -- )
  level @ 0= if dup begin-outermost then  here swap  push-definition  note-token
  dup this-name !  over this-start !  tuck code-at  colon-kind swap kind!
  visible-locals @ outer-locals !  state @ outer-state !  state on  'enter perform ;

: end-definition ( -- nt )
  open-structures @ -22 ?throw
  exit,  graph-top @ /node + >r  generate  'finish perform
  this-name @  here this-start @ - over h.size h!  reach @ over +flags  r> over keep-recipe
  outer-locals @ visible-locals !  outer-state @ state !
  pop-definition  level @ if no-inlining else end-code then ;

: abandon-definition ( -- ) \ Leave no trace of one that failed.
  state off  empty-graph  level @ 0= if exit then
  level off  visible-locals off  undo-header @ drop-headers  undo-record 2@ record-top 2!
  undo-latest @ latest !  code-space @ use-space  undo-dp @ here - allot  end-code ;

: open-quotation ( closer -- )
  level @ 1+ most-levels = nested-too-deep ?throw
  level @ if 250 graph-over? if cut then  begin-aside else note-undo then
  nameless begin-definition  closer ! ;

: close-quotation ( -- )
  closer @ end-definition name>xt  skip-orig @ if end-aside then  swap execute ;

public
: [ ( -- ) \ Start interpreting.
  state off  level @ 0= if 'cut @ if cut-for-here then then ; immediate
: ] ( -- ) \ Start compiling.
  state on ;

: : ( "name" -- ) \ Start a definition.
  note-undo  named  hidden-flag over +flags  begin-definition ;
: :noname ( -- xt ) \ Start a definition that has no name.
  note-undo  nameless dup begin-definition name>xt ;

: ; ( -- ) \ End a definition.
  level @ 0= -22 ?throw
  begin in-does @ while close-quotation repeat
  closer @ -22 ?throw
  hidden-flag end-definition -flags  state off ; directive

: recurse ( i*x -- j*x ) \ Call the definition that this is in.
  level @ 0= -27 ?throw  no-inlining  this-name @ use-name ; directive

private
: compile-quotation ( -- ) ['] literal, open-quotation ;
public
: [: ( -- ) \ Start a quotation: a nameless definition, which may be inside another.
  ['] noop open-quotation ;
' compile-quotation set-compiler

: ;] ( -- xt ) \ End a quotation.
  level @ 0= closer @ 0= or in-does @ or -22 ?throw  close-quotation ; directive
