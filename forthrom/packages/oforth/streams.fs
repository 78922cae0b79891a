\ Writing objects as text. A stream is System.Out, or a StringBuffer.

private exportable
variable console   \ System.Out
variable sink      \ the StringBuffer that EMIT adds to

: emit-to-sink ( char -- ) tagged sink @ buffer-add ;

: printed ( stream x xt -- stream ) \ Run xt ( x -- ), and send what it shows to the stream.
  2 pick console @ = if execute exit then
  2 pick ?buffer sink !  'emit @ >r  ['] emit-to-sink 'emit !
  over >r catch rdrop  r> 'emit !  rethrow ;   \ x stays in sight, or its text could be collected

: write-char ( stream char -- stream ) ['] emit printed ;

: show-bare ( x -- )
  dup text? if dup indices ?do i over nth tagged> emit loop drop exit then
  dup index-of case
    integer-index of 2/ 0 .r endof
    null-index of drop ." null" endof
    class-index of name-of type endof
    property-index of name-of type endof
    word-index of '#' emit name-of type endof
    message-index of '#' emit name-of type endof
    nip 'a' emit dup index>class name-of type
  endcase ;

: write-elements ( stream collection -- stream )
  {: list :}  '[' write-char
  list indices ?do  i 1 > if ',' write-char bl write-char then  i list nth [send] <<  loop
  ']' write-char ;

: listed? ( x -- flag ) dup collection-index kind-of? swap text? 0= and ;

: write ( stream x -- stream )
  dup integer? 0= if dup listed? if write-elements exit then then  ['] show-bare printed ;

: write-out ( x -- ) console @ swap [send] << drop ;
: >text ( x -- buffer ) text-index blank-buffer swap [send] << ;

: show-array ( array -- ) ." [ "  dup indices ?do i over nth [send] . loop drop  ." ] " ;
: show ( x -- ) dup index-of array-index = if show-array else write-out space then ;

functions
: System.Out ( -- stream ) \ The terminal, as a stream for <<.
  console @ ;
: print ( x -- ) \ Show an object as << writes it, with no space after it.
  write-out ;
: println ( x -- ) \ Show an object, and start a new line.
  write-out cr ;
: .cr ( x -- ) \ Show an object as . does, and start a new line.
  [send] . cr ;
: printcr ( -- ) \ Start a new line.
  cr ;
: cr ( stream | -- ) \ Start a new line. It takes System.Out, if that is on top.
  depth 0> if dup console @ = if drop then then  cr ;
: asString ( x -- string ) \ The text that << would write.
  >text as-string ;
also-named >string ( x -- string ) \ The same as asString.

methods
: <<c ( stream n -- stream ) \ Write a character.
  tagged> write-char ;
: <<n ( stream n x -- stream ) \ Write an object n times.
  {: x :}  tagged> 0 max 0 ?do x [send] << loop ;
: <<w ( stream n x -- stream ) \ Write an object in n columns: a number at the right, the rest at the left.
  dup number-index kind-of? swap >text {: n right text :}
  right 0= if text write then
  n tagged> text length - 0 max 0 ?do bl write-char loop
  right if text write then ;
