needs lists  needs strings
2 list: waves  10 waves list+  20 waves list+  30 waves list+
4 $initialize
: text ( c-addr u -- s$ ) dup temporary $make ;
: main
  5 waves +list  waves .list  0 waves foreach i + next .
  3 create-list  8 over list+  dup .list free-list
  s" wave12end" text s" \d+" text $regex .  3 0 do $s type space loop ;
