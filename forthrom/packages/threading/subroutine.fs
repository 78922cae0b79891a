\ The back end for subroutine-threaded code: the native one, kept from looking at two words at once.

private
: plain-call, ( nt -- )
  dup fixed-value? over h.page hc@ 0<> and if data@ constant, else call, then ;

: subroutine-name ( nt -- )
  dup own-optimizer? over needs-bare-stack? or if native-name else plain-call, then
  flush ;

: subroutine-model ( -- )
  native-model  optimizing off  ['] subroutine-name 'name !
  [: native-enter  subroutine-kind this-name @ kind! ;] 'enter !
  [: relax no-inlining ;] 'finish !
  [: constant, flush ;] 'literal ! ;
