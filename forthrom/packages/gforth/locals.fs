\ Gforth's first notation for locals. They are the typed locals of the package closures.

private paged
: brace? ( c-addr u -- c-addr u flag ) s" }" token? ;

: declare-to-brace ( "names }" -- )
  #declared off  #blank off  0 >r
  begin next-word brace? 0= while
    s" --" token? if begin 2drop next-token brace? until  2drop rdrop exit then
    s" |" token? if 2drop rdrop blank >r else r@ declare-next then
  repeat 2drop rdrop ;

public
: { ( i*x "arguments | others -- comment }" -- ) \ Declare locals, as {: does. F: D: W^ and so on give types.
  declare-to-brace  declared-locals ['] bind each-local  finish-locals ; directive
