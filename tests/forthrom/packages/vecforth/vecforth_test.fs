\ Programs in the style of VecForth.
needs vecforth  hex

\ A name given by EQU is the address of what follows.
here equ greeting  str" HI€"  here equ after
t{ greeting c@  greeting 2 + c@  after greeting - -> 48 80 3 }t
t{ 1234 ><  s0 sp@ u> -> 3412 true }t
t{ Wait_Recal Print_Str_d -> F192 F37A }t

\ S is the data stack, and U the return stack.
CODE pair  A B EXG,  S ,++ ADDD,  NEXT ;C
CODE tuck-in  S 0, LDX,  S 0, STD,  10 # PSHS,  NEXT ;C
CODE round-trip  6 # PSHU,  CLRB,  RP 0, LDD,  RP 2 , LEAU,  NEXT ;C
t{ 12 34 pair  1 2 tuck-in  5 round-trip -> 3412 2 1 2 5 }t

CODE bits  D X TFR,  CLRB,  here equ again  0 # CMPX,  NE IF,  -1 X SWAP , LEAX,  INCB,  again BRA,  ENDIF,
  CLRA,  NEXT ;C
t{ 7 bits -> 7 }t

\ A branch is long if it must be, and DP is put back.
CODE far  0 # LDX,  BEGIN,  X 1 , LEAX,  3 # CMPX,  EQ END,  C8 # LDA,  A DPR TFR,  X D TFR,  NEXT ;C
asm: here equ routine  INCB,  RTS,  here 100 allot drop ;c
CODE distant  routine BSR,  NEXT ;C
t{ 0 far distant -> 4 }t

CODE bright  8 # PSHU,  D0 # LDX,  X DPR TFR,  6 # PSHS,  Intensity_7F JSR,  6 # PULS,  8 # PULU,  NEXT ;C
CODE dim  6 # PSHS,  _Intensity_1F JSR,  6 # PULS,  NEXT ;C
t{ 1 bright Vec_Brightness c@  dim Vec_Brightness c@ -> 1 7F 1F }t

\ A failure leaves the assembler.
s" CODE bad  D 0, LDA," s" only X, Y, U and S can be an index" says
t{ 0B  get-order nip nip -> B 2 }t

needs threading  indirect-threaded
: threaded 12 34 pair 1+ ;   t{ threaded -> 3413 }t
