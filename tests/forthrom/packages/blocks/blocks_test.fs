needs blocks
: put ( c-addr u block -- ) buffer dup 1024 blank swap move update ;

t{ 7 block 1024 -trailing nip -> 0 }t
s" 1 blk @ 2 load blk @ 3" 1 put   s" 20 blk @ \ skipped" 2 put   s" 5 block drop 6 block drop 30" 3 put
t{ 1 load -> 1 1 20 2 1 3 }t
t{ 2 3 thru blk @ -> 20 2 30 0 }t
flush  s" lost" 2 put  empty-buffers   t{ 2 load -> 20 2 }t
s" frob" 40000 put   s" 40000 load" -13 throws   t{ blk @ -> 0 }t
s" 0 load" -35 throws   s" -1 block" -35 throws

: fill-up 200 100 do i i block ! update loop flush ;
s" fill-up" -34 throws  empty-buffers
t{ 100 block @ 159 block @ -> 100 159 }t
