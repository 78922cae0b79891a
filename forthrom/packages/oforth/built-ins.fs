\ Making the built-in classes, messages and methods.

private
: make-classes ( -- )
  newest-class off  property-index 1+ /class * record-room first-class !
  property-index 1+ 0 do
    0  i object-index <> object-index built-in-class and  i object-index = cell and
    i dup built-in-class make-class drop
  loop
  word-index built-in-class message-index built-in-class class.parent + ! ;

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
: in-code ( class xt n -- class )
  prologue, -rot  swap $7e c, 2 + ,  0 message.methods built-in-method ;   \ JMP

: as ( "word" "message" -- ) postpone ['] postpone [number] ; directive

: object-methods ( -- )
  object-index built-in-class
  as not-understood doesNotUnderstand virtual   as new-object new for-class
  as ignore initialize virtual   as free-object free virtual   as show . virtual
  as identical == virtual   as apply-to-each apply final   as detect-first detect final
  as includes? include? final  drop ;

: integer-methods ( -- )
  integer-index built-in-class
  as integer+ + in-code   as integer- - in-code   as integer= == in-code   as integer< < in-code
  as integer> > in-code   as integer<= <= in-code   as integer>= >= in-code
  as integer-times * final   as integer-divide / final   as integer-mod mod final
  as integer-neg neg final   as integer-abs abs final   as itself >integer final  drop ;

: collection-methods ( -- )
  string-index built-in-class
  as string-plus + final   as string= == final   as collection-size size final
  as string-at at final  drop
  array-index built-in-class
  as new-array newSize for-class   as collection-size size final   as array-at at final
  as array-put put final  drop ;

: runnable-methods ( -- )
  word-index built-in-class  as perform-word perform virtual   as same-word == virtual  drop
  message-index built-in-class  as perform-message perform final   as identical == final  drop
  block-index built-in-class  as perform-block perform final  drop ;
