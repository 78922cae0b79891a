\ Binary search of a sorted table.
200 constant #keys
create keys #keys cells allot
: key@ ( i -- x ) cells keys + @ ;
: look-up ( x -- i | -1 )
  >r 0 #keys begin 2dup < while
    2dup + 2/  dup key@ r@ = if nip nip r> drop exit then
    dup key@ r@ < if 1+ rot drop swap else nip then
  repeat 2drop r> drop -1 ;
: bench ( -- n )
  #keys 0 do i 3 * i cells keys + ! loop
  0 600 0 do i look-up + loop ;
