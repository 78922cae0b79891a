\ The object-oriented Forth of András Zsótér: an active object, and classes that are vocabularies
\ with virtual method tables.

package oof
uses assembler

exportable
include vmt.fs
paged
include vocabularies.fs
include classes.fs
include methods.fs
include active.fs
include objects.fs
include see.fs
include compiling.fs

private
: start ( -- )
  op off  changes off  newest-class off  #opened off  vocabularies off
  ['] Objects xt>name root-words 0 1 make-class  ['] noop over !  root !
  in-pages? if ['] explain 'explain ! then  ['] full-order 'order !
  [: 'order off ;] on-unload prepend
  ['] undo-changes on-forget prepend  ['] close-all on-error prepend
  ['] see-oof on-see prepend ;
' start on-load

include colon.fs
end-package
