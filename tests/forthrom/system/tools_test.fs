s" 1 -2 .s 2drop" s" 1 -2 " shows
create bytes 'H' c, 'i' c, 0 c,   s" bytes 3 dump" s" 48 69 00 " shows   s" bytes 3 dump" s" Hi." shows
vocabulary mine  also mine definitions  : one ; : two ;
s" words" s" two one " shows   s" order" s" mine forth" shows   previous definitions

s" help swap" s" ( x1 x2 -- x2 x1 ) \ Exchange" shows
s" help if" s" ( flag -- )" shows
s" help thru" s" Package blocks" shows
: documented ( -- ) \ My own words.
  ;
s" help documented" s" My own words" shows
s" help nothing-like-it" -13 throws

variable hits  5 constant five  6 value six  defer act  ' dup is act
: hit hits @ if ." yes" words then ;
s" see hit" s" \ hits" shows    s" see hit" s" \ words" shows   s" see hit" s\" s\" yes\"" shows
s" see five" s" 5 constant five" shows   s" see six" s" 6 value six" shows
s" see act" s" ' dup is act" shows       s" see hits" s" variable hits" shows
s" see dup" s" pshu  d" shows            s" see bytes" s" create bytes" shows
create code-bytes $ec c, $98 c, $fe c,  $10 c, $af c, $e3 c,  $35 c, $96 c,  $1f c, $89 c,
s" code-bytes 10 disassemble" s" ldd   [-2,x]" shows
s" code-bytes 10 disassemble" s" sty   ,--s" shows
s" code-bytes 10 disassemble" s" puls  d,x,pc" shows
s" code-bytes 10 disassemble" s" tfr   a,b" shows

internals >order   t{ s" a" nip -> 1 }t   previous
