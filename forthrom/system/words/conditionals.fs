\ Conditional compilation.

private
: skip-branch ( "text" -- ) \ Up to the [ELSE] or [THEN] that belongs here.
  1 begin
    next-token s" [if]" token? if 2drop 1+ else
    s" [then]" token? if 2drop 1- else
    s" [else]" same-name? over 1 = and + then then
  dup 0= until drop ;

public
: [if] ( flag -- ) \ If flag is zero, skip the source up to [ELSE] or [THEN].
  0= if skip-branch then ; immediate
: [else] ( -- ) \ Skip the source up to [THEN].
  skip-branch ; immediate
: [then] ( -- ) \ End [IF].
  ; immediate

: [defined] ( "name" -- flag ) \ Is there such a word?
  parse-name find-name 0<> ; immediate
: [undefined] ( "name" -- flag ) \ Is there no such word?
  parse-name find-name 0= ; immediate
