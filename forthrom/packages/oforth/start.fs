\ Starting the package, and recovering from errors and markers.

private
: close-method ( -- ) this-owner off  #captures off  loop-level off  converting off ;

: forget-messages ( -- ) \ FORGET cuts the dictionary at a message's code.
  begin newest-message @ dup message.code + forgotten? while
    dup empty-mvt  message.older + @ newest-message !
  repeat drop ;

: forget-methods ( message -- )
  dup empty-mvt  dup message.methods + prune  message.class-methods + prune ;

: forget-classes ( -- )
  newest-class @ begin dup forgotten? while class.older + @ repeat  dup newest-class !
  begin ?dup while dup class.properties + prune  class.older + @ repeat ;

: after-forget ( -- ) forget-messages  ['] forget-methods each-message  forget-classes ;
: after-failure ( -- ) level @ 0= if close-method forget-messages then ;
: unload ( -- ) ['] empty-mvt each-message  sweep ;

: make-console ( -- ) cell stream-index permanent cell even-room stamp-object console ! ;

: start ( -- )
  close-method  temporaries off  least-allowance allowance !  latest @ seen-latest !
  3000 ?room  make-classes make-messages give-names  begin-code
  object-methods integer-methods float-methods collection-methods runnable-methods
  compiling-methods  make-console  end-table
  ['] dialect-handler add-first-handler  ['] floats-handler add-handler
  ['] see-oforth on-see prepend
  ['] after-forget on-forget prepend  ['] after-failure on-abandon prepend
  ['] unload on-unload prepend ;
