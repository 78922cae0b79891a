\ The methods of Object, and of what can be performed.

private exportable
: initialized ( i*x object -- j*x ) [send] initialize ;

: new-object ( i*x class -- object )
  dup class.size + @ 0= if no-instances then
  dup class.size + @ swap class.index + @ owned-object  dup >r ['] initialized catch
  ?dup if r> free drop rethrow then  r> ;

: ignore ( x -- ) drop ;

: free-object ( x -- )
  dup integer? over 0= or if drop exit then
  dup tag.storage + c@ owned = if free throw else drop then ;

: identical ( x1 x2 -- flag ) = boolean ;

: same-word ( x word -- flag )
  over word-index is-a? if word.xt + @ swap word.xt + @ then  identical ;

: perform-word ( i*x word -- j*x ) word.xt + perform ;
: perform-message ( i*x message -- j*x ) message.code + execute ;
: perform-block ( i*x block -- j*x ) dup block.xt + perform ;

: closure ( x1 ... xn n xt -- block ) \ A block that has its own copies of n locals.
  over cells block.captures + block-index temporary-object {: n xt block :}
  xt block block.xt + !
  n 0 do block block.captures + n i - 1- cells + ! loop  block ;

: times ( integer -- limit 1 ) tagged> 0 max 1+ 1 ;
: range ( low high -- limit start ) tagged> 1+ swap tagged> over min ;
: going-on? ( x last step -- flag ) 0 tagged [send] < true? if [send] >= else [send] <= then true? ;
: untag-both ( integer1 integer2 -- n1 n2 ) swap tagged> swap tagged> ;
