\ Insertion sort, with indexes.
100 constant #items
create items #items cells allot
variable seed
: rand ( -- u ) seed @ 25173 * 13849 + dup seed ! ;
: item ( i -- addr ) cells items + ;
: insert ( i -- )
  dup item @ swap begin dup 0 > if 2dup 1- item @ < else 0 then while dup 1- item @ over item ! 1- repeat item ! ;
: bench ( -- x )
  1 seed !  #items 0 do rand 1023 and i item ! loop  #items 1 do i insert loop
  0 #items 0 do 2* i item @ xor i + loop ;
