\ Small programs, beside the cycles that they take on VecForth (Phillip Eaton, commit 6a79752).
\ Each defines BENCH ( -- result ).

require table.fs
needs float

fvariable logs   variable #programs

: program ( result ud-vecforth "name" -- )
  parse-name 2dup label|  s" marker undo" evaluate
  s" programs/" pad swap move  tuck pad 9 + swap move  s" .fs" 2 pick pad + 9 + swap move  pad swap 12 + included
  s" ' bench cycles undo" evaluate  2>r 3 roll <> abort" the result is wrong"
  2r@ figure|  2dup figure|  2dup 2r@ ratio| cr
  d>f 2r> d>f f/ fln logs f+!  1 #programs +! ;

: mean-row ( -- )
  s" Geometric mean" label| ."  | |"  logs f@ #programs @ s>f f/ fexp 1000e f* f>d 1000. ratio| cr
  0e logs f!  #programs off ;

heading Program | Cycles | VecForth | Times faster
  1899 6738751. program sieve
  6765 4422119. program fib
-13950 3720761. program bubble
-20592 6470541. program matrix
 22254  847720. program crc
    82 8149032. program sprites
mean-row

s" Compiling 50 lines" label|  s" programs/fifty-lines.fs" ' included cycles
2dup figure|  57200000. 2dup figure| 2swap ratio| cr

heading Program with many branches | Cycles | VecForth | Times faster
 19500  3930569. program search
  2917  1176202. program quicksort
-13950  2217615. program insertion
 10017 11817266. program life
    40  7297659. program queens
   358  4655570. program lines
   768  3343157. program words
 32377 11770611. program numbers
   168 18881624. program primes
mean-row
