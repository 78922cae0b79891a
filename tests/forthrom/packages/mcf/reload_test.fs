\ A MARKER unloads the package, and it loads again as new.
: round ( -- )
  s" marker unload needs mcf  1 user value v  lquan q  single f  t{ /record q v -> 2 0 1 }t" evaluate
  s" t{ 0 0 far @ time nip nip -> 0 0 }t  5 to q  6 0 0 far !  1 1 1 to time  task t" evaluate
  s" false to caseless unload" evaluate ;
unused round round round  unused - constant lost  t{ lost -> 0 }t
1 value Plain  t{ 2 to plain  plain  base @ -> 2 10 }t

\ Its words keep working under another package's TO and VALUE.
needs mcf  3 value v  : bump 1 +to v ;
needs neon  4 value w  t{ bump v =>> 4 }t  7 -> v  t{ v =>> 7 }t
needs mcf  t{ 8 to w w =>> 8 }t
needs float  1e fvalue x  t{ 2e to x x f>s =>> 2 }t
