\ Arithmetic with branches: Euclid's algorithm, square roots, Collatz's steps and digit sums.
: gcd ( a b -- n ) begin dup while swap over mod repeat drop ;
: root ( u -- n )
  0 128 begin dup while
    2dup + dup dup * 4 pick u> if drop else rot drop swap then  2/
  repeat drop nip ;
: steps ( n -- u ) 0 swap begin dup 1 > while dup 1 and if 3 * 1+ else 2/ then swap 1+ swap repeat drop ;
: digit-sum ( n -- u ) 0 swap begin dup while 10 /mod >r + r> repeat drop ;
: bench ( -- n ) 0 200 1 do i 360 gcd +  i 97 * root +  i steps +  i 131 * digit-sum + loop ;
