needs float
1.5e fconstant half-three   fvariable angle  0.5e angle f!   2e fvalue scale
: main
  angle f@ fsin f.  half-three scale f* fsqrt f.  3e to scale  scale fln f.  7 s>f 2e f/ f>s . ;
