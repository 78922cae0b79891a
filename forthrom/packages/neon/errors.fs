\ Errors that name the class, the selector or the object.

private
: lacks ( class selector -- )
  selector-name rot class-name s" has no method" joined  no-method -rot fail-about ;

: needs-object ( addr selector -- )
  nip selector-name not-object fail-about" a deferred message to what is not an object" ;

: holds? ( addr nt -- flag ) \ Is it a named object, with addr in its named data or just after?
  dup object-kind is-a? 0= if 2drop false exit then
  data@ tuck - swap cell - @ class.length class@ u<= ;

: holder ( addr -- nt | 0 )
  last-header @ begin dup first-rom-nt u< while 2dup holds? if nip exit then h.previous h@ repeat
  2drop 0 ;

: decimal-text ( n -- c-addr u )
  base @ >r decimal  dup abs 0 <# #s rot sign #>  r> base !  >transient ;

: area-name ( area -- c-addr u )
  dup no-area = if drop ^base then
  dup holder ?dup if nip name>string exit then
  drop ^base class-of ?dup if class-name else s" ^elem" then ;

: outside ( index area -- )
  area-name rot decimal-text  s" index" 2swap joined s" is out of range" joined
  bad-index -rot fail-about ;

: explain ( x1 x2 n -- )
  case no-method of lacks endof  not-object of needs-object endof  drop outside endcase ;

: ?not-private ( c-addr u -- ) \ Throw if it names one of the user's instance variables.
  members find-in dup ivar-kind is-a? over first-rom-nt u< and 0= if drop exit then
  dup name>string rot h.size h@ class-name  s" private to the methods of" 2swap joined
  -13 -rot fail-about ;

: public-word ( c-addr u -- nt ) 2dup find-name ?dup if nip nip else 2dup ?not-private found then ;
