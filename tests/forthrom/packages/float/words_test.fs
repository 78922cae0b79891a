marker without
t{ s" floating" environment? -> false }t
s" 1e" -13 throws
needs float
: bits ( F: r -- ) ( -- ud ) pad f! pad 2@ ;

\ The stack.
t{ 1e 2e 3e frot f>s f>s f>s -> 1 3 2 }t
t{ 1e 2e fswap fover f>s f>s f>s -> 2 1 2 }t
t{ 1e 2e ftuck fnip f>s f>s -> 2 2 }t
t{ 1e 2e 1 fpick fdepth f>s fdrop fdrop -> 3 1 }t
t{ 7 1.5e fdup fnegate fabs f+ f>s -> 7 3 }t

: underflows ( "names" -- ) begin parse-name dup while -45 throws fdepth throw repeat 2drop ;
underflows fdrop fdup fnegate fabs f>d f>s f0= f0< floor fround ftrunc fsqrt fsin fcos ftan fsincos
underflows fexp fexpm1 fln flnp1 flog falog fasin facos fatan fsinh fcosh ftanh fasinh facosh fatanh
underflows f. fs. fe. f,
s" pad f!" -45 throws   s" pad df!" -45 throws   s" 1e 1 fpick" -45 throws   s" 1e 2e frot" -45 throws
s" 1e f+" -45 throws    s" 1e f-" -45 throws     s" 1e f*" -45 throws        s" 1e f/" -45 throws
s" 1e f<" -45 throws    s" 1e fswap" -45 throws  s" 1e fover" -45 throws     s" 1e f**" -45 throws
s" fconstant none" -45 throws   s" fvalue none" -45 throws   s" none" -13 throws
: filled 32 0 do 1e loop ;
s" filled 1e" -44 throws   s" filled fdup" -44 throws   s" filled 1 s>f" -44 throws
s" filled 1. d>f" -44 throws   s" filled pad f@" -44 throws   s" filled fover" -44 throws
s" fdrop" s" floating-point stack underflow" says
t{ fdepth -> 0 }t
t{ 5e :noname 1e 2e 9 throw ; catch fdepth f>s -> 9 1 5 }t
s" 32768e f>s" -43 throws   s" 3e9 f>d" -43 throws
t{ -32768e f>s -0.9e f>s -> -32768 0 }t

\ Literals.
: compiled -2.5e1 ;   : by-hand [ 1e 4e f/ ] fliteral ;
: later postpone 1.5e ; immediate   : sooner later ;
t{ compiled bits by-hand bits sooner bits -> $c1c80000. $3e800000. $3fc00000. }t
t{ 15. hex 1e decimal fdepth -> 15. 30 0 }t
s" e" -13 throws   s" 1e1e" -13 throws   s" 1+1" -13 throws   s" 1ex" -13 throws

\ Defining words.
2.5e fconstant c   fvariable v   1e fvalue x
: twice-c c c f+ ;   : set to x ;   : add +to x ;   : get x ;
t{ c bits twice-c f>s v f@ bits -> $40200000. 5 0. }t
t{ 3e v f! 4e v f+! v f@ f>s -> 7 }t
t{ x f>s 2e to x get f>s 3e set x f>s 4e add 1e +to x get f>s -> 1 2 3 8 }t
s" action-of x" -32 throws   s" 1e to c" -32 throws
begin-structure /s ffield: one sffield: two dffield: three end-structure
t{ /s 0 one 0 two 0 three -> 16 0 4 8 }t
t{ 3 floats 3 sfloats 3 dfloats 1 float+ 1 sfloat+ 1 dfloat+ 1 faligned -> 12 12 24 5 5 9 1 }t
create table 1e f, 2e f,   t{ table float+ sf@ f>s -> 2 }t

\ NaNs.
0e 0e f/ fconstant nan
t{ nan bits 1e nan fnegate f- bits nan fnegate 2e f* bits -> $7fc00000. $ffc00000. $ffc00000. }t
t{ nan 1e fmax f>s 1e nan fmax f>s nan 1e fmin f>s 1e 2e fmax f>s 1e 2e fmin f>s -> 1 1 1 2 1 }t
t{ nan nan f<> nan 1e f<= nan 1e f> nan f0> 1e f0> -> true false false false true }t
t{ 0e -0e 0e f~ 1e 1.1e 0.2e f~ 100e 101e -0.01e f~ 100e 101e 0.01e f~ -> false true true false }t
t{ 1e fsincos bits bits -> 1e fcos bits 1e fsin bits }t

\ Output.
s" 0e f. -0e f. 1e3 f. 0.00125e f. 1234567e f. 999.9999e f." s" 0. -0. 1000. 0.00125 1234570. 1000. " prints
s" 0e fs. -12.5e fs. 0.01e fe. 1234e fe." s" 0.00000E0 -1.25000E1 10.0000E-3 1.23400E3 " prints
s" 1e 0e f/ f. -1e 0e f/ fs. nan fe." s" inf -inf nan " prints
s" 1 set-precision 250e fe. 2.5e fs. precision ." s" 200.E0 2.E0 1 " prints
s" 30 set-precision 0.1e f. 6 set-precision" s" 0.100000001490116119384765625 " prints
s" 1e 2e f.s fdrop fdrop" s" <2> 1. 2. " prints
s" 1e20 hex fs. decimal" s" 1.00000E20 " prints
t{ nan pad 5 represent pad 5 s" nan  " compare -> 0 false false 0 }t

t{ s" floating" environment? s" floating-ext" environment? -> true true true true }t
t{ s" floating-stack" environment? s" max-float" environment? bits -> 32 true true $7f7fffff. }t

1e without  s" 1e" -13 throws
needs float  t{ fdepth 2e f>s -> 0 2 }t
