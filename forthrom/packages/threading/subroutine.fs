\ The back end for subroutine-threaded code: the native one, kept from looking at two words at once.

private
: subroutine-name ( nt -- )
  dup own-optimizer? over return-effect or if native-name exit then
  dup fixed-value? over h.page hc@ 0<> and if constant-node else call-node then ;

: subroutine-model ( -- )
  native-model  optimizing off  ['] subroutine-name 'name !
  [: subroutine-kind this-name @ kind! ;] 'enter ! ;
