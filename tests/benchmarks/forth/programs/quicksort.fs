\ Quicksort, with pointers on the stack.
200 constant #items
create items #items cells allot
variable seed
: rand ( -- u ) seed @ 25173 * 13849 + dup seed ! ;
: exchange ( a1 a2 -- ) dup @ >r over @ swap ! r> swap ! ;
: middle ( left right -- addr ) over - 2/ -2 and + ;
: partition ( left right -- left right right2 left2 )
  2dup middle @ >r  2dup begin
    swap begin dup @ r@ < while cell+ repeat
    swap begin r@ over @ < while 2 - repeat
    2dup u> 0= if 2dup exchange >r cell+ r> 2 - then
  2dup u> until  r> drop swap ;
: sort ( left right -- )
  partition rot >r >r  2dup u< if recurse else 2drop then  r> r> 2dup u< if recurse else 2drop then ;
: bench ( -- x )
  1 seed !  #items 0 do rand 4095 and i cells items + ! loop
  items items #items 1- cells + sort
  0 #items 0 do 2* i cells items + @ xor i + loop ;
