\ Handing out labels. Each has a tag that says which kind of structure it belongs to.

private
1 constant orig-tag   2 constant dest-tag   3 constant case-tag   4 constant of-tag
5 constant loop-tag   \ and any higher: a WHILE may lead out to an I, so these labels are never used again

: label-free? ( label -- flag ) dup p.uses path@ 0= swap p.tag path@ loop-tag < and ;

: spare-label ( -- label ) \ One whose structure is closed, and whose code has been laid down.
  first-label @ begin
    dup labels-end = too-intricate ?throw  dup label-free? 0=
  while /label + repeat ;

: new-label ( tag -- label )
  next-label @ labels-end = if spare-label else next-label @  /label next-label +! then >r
  r@ 0 far-label /label 0 ['] fill labels-page with-page
  r@ p.tag path!  1 r@ p.uses path!  no-path r@ p.deadness path!  r> ;
