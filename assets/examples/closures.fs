\ Closures: curves made from other curves, and a score that two closures share.
\ Run it with: forthrex-cli forth assets/examples/closures.fs

needs closures

\ A curve is an xt ( x -- y ). These words make one from numbers, or from others.
: line ( slope offset -- curve ) [{: slope offset :}d slope * offset + ;] ;
: product ( curve1 curve2 -- curve3 ) [{: xt: f xt: g :}d dup f swap g * ;] ;
: scaled ( curve1 n d -- curve2 ) [{: xt: f n d :}d f n d */ ;] ;

: times ( n xt -- ) \ Run xt ( i -- ) for each i below n.
  {: xt: body :} 0 ?do i body loop ;

\ This closure is needed only while PLOT runs, so it lives with the locals and costs no memory.
: plot ( curve n -- ) swap [{: xt: f :}l f spaces ." *" cr ;] times ;

1 0 line  -1 12 line  product  3 4 scaled  constant arc
arc 13 plot

\ Captured values are copies. To share a variable, give it a home and capture its address.
: scorer ( n -- add show home )
  <{: w^ points :}h
    points [{: points :}h ( n -- ) points +! ;]
    points [{: points :}h ( -- ) ." score: " points ? cr ;]
  ;> ;

: play ( -- )
  0 scorer {: xt: add xt: show home :}
  50 add  25 add  show
  action-of add >addr free throw  action-of show >addr free throw  home free throw ;
play
