\ George Shaw's multiple code fields: a word has several behaviours, and a prefix chooses one.

package mcf
requires assembler
requires tasks

exportable begin-code here paged? end-table constant in-pages?   \ false in an exported game
in-pages? [if] requires blocks [then]

\ The package gives these names new meanings. Its own source goes on using the old ones.
private
synonym to to            synonym +to +to              synonym of of
synonym ' '              synonym ['] [']              synonym user user
synonym recurse recurse  synonym immediate immediate  synonym state state
synonym base base        synonym append append        synonym forget forget

exportable
include layout.fs
include selectors.fs
paged
include errors.fs
include detached.fs
include case.fs
include binding.fs
include defining.fs
include methods.fs
include unsmart.fs

include values.fs
include deferred.fs
include storage.fs
include records.fs
include stacks.fs
include operators.fs
include far-memory.fs
include far-operators.fs
in-pages? [if] include blocks.fs [then]
include system-words.fs
include clock.fs
include see.fs

private paged
: start ( -- )
  no-selector  per-task off  ['] to-upper 'caseless !
  in-pages? if ['] other-field else 0 then 'other-field !
  ['] selector-handler add-first-handler  ['] see-fields on-see prepend
  ['] no-selector on-error prepend  ['] no-selector on-abandon prepend
  start-methods start-records start-far start-clock
  [ in-pages? ] [if] unassigned far-block ! [then] ;
' start on-load
end-package
