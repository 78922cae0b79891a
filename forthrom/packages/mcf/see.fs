\ SEE for words with several code fields.

private
: field-selector ( xt n -- selector )
  dup 0= if nip exit then  swap entry entry.table + @ ?dup if swap 1- cells + @ else 2* then ;

: .method ( xt -- )
  dup ['] no-method = if drop ." no method" cr exit then
  dup xt>name dup if dup h.name hc@ 0= and then ?dup if nip ." does>" cr see-code else .xt cr then ;

: .field ( xt n -- ) 2dup /code-field * - {: xt n field :}
  ." field " n .code ."  at $" field 4 .hex
  n if ." , " xt n field-selector xt field field-spelling h@ selector-name type then
  ." : " field method@ .method ;

: see-mcf ( nt -- )
  ." header " dup .word space  name>xt  dup #fields .code ."  codefields  \ data at "
  dup per-task? if ." USER offset " then  '$' emit dup entry entry.data + @ 4 .hex cr
  dup #fields 0 do dup i .field loop drop ;

: .detached ( xt -- )
  #spellings 1 do dup i detached ?dup if ." \ has the code field " .word cr then loop drop ;

: see-fields ( nt -- nt | 0 )
  dup kind@ bare-header-kind = if ." header " .word cr 0 exit then
  dup name>xt mcf? if see-mcf 0 else dup name>xt .detached then ;
