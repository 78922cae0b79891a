\ Inlining. While a definition is a straight run of words and numbers, they are noted as its recipe:
\ a name token, or 0 and a number. Inlining compiles the recipe again in the caller, so the
\ optimiser sees through the call.

private
: no-inlining ( -- ) recipe-used on ;
: start-recipe ( -- ) recipe-used off  here recipe-here ! ;

: record ( x -- )
  expanding @ if drop exit then
  recipe-used @ /recipe u<  here recipe-here @ = and
  if recipe recipe-used @ + !  2 recipe-used +! else drop no-inlining then ;

\ What an optimiser compiles on behalf of a word is no part of the recipe.
: expand ( i*x addr -- j*x )
  1 expanding +!  perform  -1 expanding +!  here recipe-here ! ;

: recipe-offset ( nt -- offset ) h.name hc@ h.name + 1+ ;

: keep-recipe ( nt -- )
  dup last-header @ <>  recipe-used @ 0< or  over h.size h@ loop-size @ > or if drop exit then
  recipe-used @ over data!  recipe-flag over +flags
  dup recipe-offset recipe-used @ + header-bytes!
  0 begin dup recipe-used @ < while
    dup recipe + @  2 pick dup recipe-offset 3 pick + h!  cell+
  repeat 2drop ;

: in-loop? ( -- flag ) #loops @ first-loop @ -  open-begins @ or 0<> ;

: inline? ( nt -- flag )
  dup flags@ recipe-flag special-flag or and recipe-flag <>  replaying @ or if drop 0 exit then
  dup h.compiler h@  inlining @ optimizing @ and 0= or if drop 0 exit then
  h.size h@  in-loop? if loop-size else short-size then @ > 0= ;
