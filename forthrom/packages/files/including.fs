\ Interpreting a file that is already open. INCLUDED and its kin are there from the start.

private
: locate ( fileid -- offset lines source ) \ Where its position is, as a place in a source.
  dup may-read allows? 0= io-error ?throw
  0 to-locate begin-at-position  0 send-cell
  cell transient dup >r cell take-reply drop throw  r> @ -rot ;

: interpret-from ( i*x offset lines source -- j*x )
  source# !  line# !  block# off
  [: ?dup if refill if source nip umin >in !  interpret-line else drop then then
     interpret-lines ;] placing ;

public
: include-file ( i*x fileid -- j*x ) \ Interpret a file from its position, and close it.
  dup >r  [: locate ['] interpret-from with-source ;] catch  r> close-file drop  rethrow ;
