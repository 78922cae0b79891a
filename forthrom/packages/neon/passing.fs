\ Vectors: passing a message on to each object that is held. Each gets its own copy of the arguments.
\ Forth does not say how many those are. So each gets copies of the top few cells, and what counts is the
\ greater of the number that its method declares, and the number of copies that it took or changed.

private exportable
6 constant fewest-copies

: declared-by ( object selector -- n )
  over class-of 0= if 2drop 0 exit then
  swap class-of swap find-method dup if method.arguments + c@ then ;

: drop-under ( i*x j*x i j -- j*x ) {: n kept :}  n 0 ?do kept roll drop loop ;

: unchanged ( i*x n first second -- i*x n' ) \ How many of n cells agree, from those two depths up.
  {: n first second :}  n 0 ?do first i - 1- pick  second i - pick <> if i unloop exit then loop  n ;

\ The arguments end at the depth BOTTOM, and above them is what the objects so far have given.
: pass-to ( i*x object selector bottom -- j*x n ) \ n is the number of arguments that it took.
  {: object selector bottom :}  object 0= if 0 exit then
  object selector declared-by  dup fewest-copies max bottom min  depth 2 - {: declared copies before :}
  copies 0 ?do before bottom - copies + 1- pick loop
  object selector late-send
  depth before - {: left :}  left 0< -4 ?throw
  copies left min  left before + bottom - copies +  left unchanged  copies swap - declared max {: taken :}
  taken copies > -4 ?throw
  copies taken -  left over -  drop-under  taken ;

: pass-on ( i*x selector class -- j*x ) \ To each object that the running method's object holds.
  depth 2 - 0 {: selector class bottom taken :}
  limit 0 ?do i ^elem @ selector bottom pass-to taken max to taken loop
  class class.width + @ 0= if
    class class.length + @ 2/ 0 ?do
      ^base i cells + @ dup class-of 0<> and selector bottom pass-to taken max to taken
    loop
  then
  taken depth 1- bottom - drop-under ;
