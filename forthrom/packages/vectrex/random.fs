\ Random numbers, which are the same under every BIOS. The generator is a 16-bit xorshift.

public
variable random-seed ( -- addr ) \ Holds the state of RANDOM; store in it to repeat a sequence.

private
code next-random ( -- x ) \ Shifts by 7, 9 and 8. A seed of zero counts as one.
  d pshu,  random-seed ldd,  eq if, incb, then,  random-seed std,
  lsra, rorb,  random-seed eorb,  random-seed stb,  rorb,
  random-seed 1+ eorb,  random-seed 1+ stb,  b a tfr,  random-seed eora,  random-seed sta,  next,
end-code

public
: random ( u1 -- u2 ) \ A random number from 0 to u1 - 1.
  next-random um* nip ;

: between ( low high -- n ) \ A random number from low to high.
  over - 1+ random + ;
