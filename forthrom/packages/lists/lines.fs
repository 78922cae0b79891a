\ Going through the lines of a file. READ-LINE is looked up when it is wanted, so that other programs
\ need not load the package files.

paged private
variable 'read-line

: line-step ( fileid c-addr -- c-addr c-addr true | false )
  tuck 1+ 255 rot 'read-line perform throw  if over c! dup true else 2drop false then ;

public
: foreach-line ( fileid c-addr -- ) \ Loop up to NEXT, reading each line to c-addr as a counted string, which is I.
  s" files" package-named loaded? 0= -21 and fail" NEEDS FILES must come before FOREACH-LINE"
  s" read-line" forth-wordlist find-in name>xt 'read-line !
  ['] line-step literal, postpone iterate ; directive
