\ Beginning and ending definitions. A quotation is a definition inside another, which jumps over it.

private
: outer-definition ( -- addr ) level @ /definition * outer-definitions + ;

: note-undo ( -- ) \ Remember how things are, in case the definition fails.
  level @ -29 ?throw  last-header @ undo-header !  latest @ undo-latest ! ;

: begin-outermost ( -- )
  begin-code  here undo-dp !  'choose-model perform
  #loops off  #branches off  open-begins off  expanding off  replaying off  y-reserved off ;

: begin-definition ( nt -- )
  level @ 0= if begin-outermost then
  definition outer-definition /definition move  1 level +!
  definition /definition 0 fill
  dup this-name !  here this-start !  here over code-at  colon-kind swap kind!
  #loops @ first-loop !  #branches @ first-branch !  visible-locals @ outer-locals !
  state @ outer-state !  state on  'enter perform  start-recipe ;

: end-definition ( -- nt )
  open-structures @ -22 ?throw
  here recipe-here @ <> if no-inlining then
  exit,  'finish perform
  this-name @  here this-start @ - over h.size h!  reach @ over +flags  dup keep-recipe
  outer-locals @ visible-locals !  outer-state @ state !
  -1 level +!  outer-definition definition /definition move  no-inlining
  level @ 0= if end-code then ;

: abandon-definition ( -- ) \ Leave no trace of one that failed.
  state off  level @ 0= if exit then
  level off  visible-locals off  open-structures off  undo-header @ drop-headers
  undo-latest @ latest !  code-space @ use-space  undo-dp @ here - allot  end-code
  forget-items ;

: open-quotation ( closer -- )
  level @ 1+ most-levels = nested-too-deep ?throw
  level @ if 'ahead perform else note-undo 0 then
  nameless begin-definition  skip-orig !  closer ! ;

: close-quotation ( -- )
  closer @ skip-orig @ end-definition name>xt swap
  ?dup if native-enter label swap resolve pin-code then
  swap execute ;

public
: [ ( -- ) \ Start interpreting.
  state off  level @ if pin-code else flush then ; immediate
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
