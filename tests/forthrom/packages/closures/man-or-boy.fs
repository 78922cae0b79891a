\ Knuth's man-or-boy test, with integers.
: knuth {: w^ k x1 x2 x3 xt: x4 xt: x5 | w^ self :} recursive
  k @ 0<= if x4 x5 + exit then
  self k x1 x2 x3 action-of x4
  [{: self k x1 x2 x3 x4 :}l -1 k +!  k @ self @ x1 x2 x3 x4 knuth ;] dup self ! execute ;
: man-or-boy [: 1 ;] [: -1 ;] 2dup swap [: 0 ;] knuth ;
t{ 0 man-or-boy 2 man-or-boy 7 man-or-boy 10 man-or-boy -> 1 -2 -1 -67 }t
