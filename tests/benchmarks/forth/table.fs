\ The benchmarks print Markdown tables, which update_figures.py copies into docs/figures.md.

require timer.fs

: heading ( "columns" -- ) \ With a bar between them. All but the first are set to the right.
  cr 0 parse  ." | " 2dup type ."  |" cr  ." |---|"  bounds do i c@ '|' = if ." --:|" then loop cr ;

: label| ( c-addr u -- ) ." | " type ."  |" ;
: code| ( c-addr u -- ) ." | `" type ." ` |" ;
: text| ( c-addr u -- ) space type ."  |" ;

: figure| ( ud -- )
  <# 0 >r begin # 2dup or while r> 1+ dup 3 mod 0= if ',' hold then >r repeat rdrop #> text| ;
: number| ( u -- ) 0 figure| ;

: hundredths ( ud1 ud2 -- ud3 ) \ ud1 over ud2, times 100.
  begin 2dup 32767. d< 0= while d2/ 2swap d2/ 2swap repeat  drop 200 swap m*/ 1 m+ d2/ ;
: ratio| ( ud1 ud2 -- ) hundredths <# # # '.' hold #s #> text| ;

: per ( ud u -- ud' ) >r r@ 2/ m+ 1 r> m*/ ;   \ rounded

: row ( ud "label" -- ) 0 parse label| figure| cr ;
: row+ ( "label ; more cells" -- c-addr u ) ';' parse -trailing label|  0 parse ;
: end-row ( c-addr u -- ) dup if type ."  |" else 2drop then cr ;
