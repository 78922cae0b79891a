\ Follows assets/examples/wireframe.fs: the solid must keep its shape, and fit in a frame.

: signed ( addr -- n ) c@ 128 xor 128 - ;
: edge-sum ( offset -- n ) 0 swap edges + 48 bounds do i signed + 2 +loop ;

: check ( -- )
  0 edge-sum 1 edge-sum or abort" the walk does not close"
  0 12 0 do screen-x i cells + signed dup * 16 / +  screen-y i cells + signed dup * 16 / + loop
  7000 7900 within 0= abort" the corners' mean distance from the middle has changed" ;

: busiest ( -- u )
  3 0 do frame loop  worst-frame drop  420 0 do frame loop worst-frame  420 0 do frame check loop ;

start  busiest dup u. .( chained) cr  simple-vectors busiest u. .( simple) cr
30000 u> throw
