\ Making the built-in classes, messages and methods.

private
: built-in-size ( index -- u )
  case
    object-index of cell endof      number-index of cell endof   collection-index of cell endof
    buffer-index of /buffer endof   text-index of /buffer endof  0 swap
  endcase ;

: child-of ( index parent-index -- ) built-in-class swap built-in-class class.parent + ! ;

: make-classes ( -- )
  newest-class off  #built-in-classes /class * record-room first-class !
  #built-in-classes 0 do
    0  i object-index <> object-index built-in-class and  i built-in-size
    i dup built-in-class make-class drop
  loop
  message-index word-index child-of
  integer-index number-index child-of      float-index number-index child-of
  string-index collection-index child-of   array-index collection-index child-of
  list-index collection-index child-of     buffer-index collection-index child-of
  text-index buffer-index child-of ;

: make-messages ( -- )
  newest-message off  #built-in-messages cells reserve
  #built-in-messages /message * record-room first-message !
  #built-in-messages 0 do 0 over i cells + i built-in-message make-message drop loop drop ;

: give-names ( -- ) \ The oldest name comes last, so it is the one that stays.
  last-name begin dup h.previous h@ before-names <> while
    dup dup name>object class.name + !  h.previous h@
  repeat drop ;

: built-in-method ( class code n flags list -- class )
  rot built-in-message + >r  2 pick -rot method,  r> link-method ;
: adapted ( xt n -- code n ) swap adaptor, swap ;

: final ( class xt n -- class ) adapted 0 message.methods built-in-method ;
: virtual ( class xt n -- class ) adapted virtual-flag message.methods built-in-method ;
: for-class ( class xt n -- class ) adapted virtual-flag message.class-methods built-in-method ;

: as ( "word" "message" -- ) postpone ['] postpone [number] ; directive

: object-methods ( -- )
  object-index built-in-class
  as not-understood doesNotUnderstand virtual   as new-object new for-class
  as ignore initialize virtual   as free-object free virtual   as show . virtual
  as identical == virtual   as apply-to-each apply final   as detect-first detect final
  as includes? include? final   as write << virtual  drop ;

: integer-methods ( -- )
  integer-index built-in-class
  as integer+ + final   as integer- - final   as integer= == final   as integer< < final
  as integer> > final   as integer<= <= final   as integer>= >= final
  as integer-times * final   as integer-divide / final   as integer-mod mod final
  as integer-neg neg final   as integer-abs abs final   as itself >integer final  drop ;

: collection-methods ( -- )
  string-index built-in-class
  as string-plus + final   as string= == final   as collection-size size final
  as string-at at final   as string< < final   as string> > final
  as string<= <= final   as string>= >= final  drop
  array-index built-in-class
  as new-array newSize for-class   as collection-size size final   as array-at at final
  as array-put put final   as empty-buffer new for-class  drop
  list-index built-in-class
  as collection-size size final   as array-at at final   as list-plus + final   as list= == final  drop
  buffer-index built-in-class
  as new-buffer new for-class   as roomy-buffer newSize for-class   as buffer-add add virtual
  as collection-size size virtual   as buffer-at at virtual   as buffer-put put virtual
  as list-plus + virtual   as list= == virtual  drop
  text-index built-in-class  as string-plus + virtual   as string= == virtual  drop ;

: runnable-methods ( -- )
  word-index built-in-class  as perform-word perform virtual   as same-word == virtual  drop
  message-index built-in-class  as perform-message perform final   as identical == final  drop
  block-index built-in-class  as perform-block perform final  drop ;

[undefined] exporting [if]
: compile-word ( word -- ) word.name + @ compile-name ;
: compiling-methods ( -- )
  object-index built-in-class  as define-class new: for-class  drop
  word-index built-in-class  as compile-word compile virtual  drop
  message-index built-in-class  as message, compile virtual  drop ;
: compile-message ( message -- ) [send] compile ;
[else]
: compiling-methods ( -- ) ;
: compile-message ( message -- ) message, ;
[then]
