\ The methods of Integer. The receiver is the second operand.

public exportable
: >tagged ( n -- integer ) \ A cell as an Integer of Oforth. It throws -11 beyond 15 bits.
  dup 2* over xor 0< if too-big then  tagged ;
: tagged> ( integer -- n ) \ An Integer of Oforth as a cell. It throws -12 for any other object.
  dup integer? 0= if integer-index expected then  2/ ;

private
\ An Integer whose other operand is not one borrows the method of Float.
: mixed ( x integer n -- x' )
  2 pick float-index is-a? if built-in-message float-index built-in-class send-above exit then
  [number] == = if 2drop false boolean else drop integer-index expected then ;

: integer-times ( x n -- x' )
  over integer? 0= if [number] * mixed exit then  2/ swap 1- m*  over 0< <> if too-big then  1+ ;
: integer-divide ( x n -- x' )
  over integer? if 2/ swap 2/ swap / >tagged else [number] / mixed then ;
: integer-mod ( n1 n2 -- n3 ) 2/ swap tagged> swap mod tagged ;
: integer-neg ( n1 -- n2 ) 2/ negate >tagged ;
: integer-abs ( n1 -- n2 ) 2/ abs >tagged ;
: itself ( x -- x ) ;

\ The commonest are in machine code. The receiver waits below the first operand, which is in D.
near
label not-integer  -4 ,u leau,  x d tfr,  ' mixed call,  next,  end-code
label overflowed   ' too-big call,  end-code

paged also assembler
: integers, ( "message" -- ) \ Go to MIXED, with the message's number in X, unless both are integers.
  dialect-name data@ >r
  -2 ,u std,  d pulu,  1 # bitb,  eq if,  r> # ldx,  not-integer jmp,  then, ;
: compared, ( "message" -- ) integers,  -4 ,u cmpd, ;
previous near

code integer+ ( x n -- x' ) integers, +  decb,  -4 ,u addd,  overflowed bvs,  next,  end-code
code integer- ( x n -- x' ) integers, -  -4 ,u subd,  overflowed bvs,  incb,  next,  end-code

label yes  1 tagged # ldd,  next,  end-code
label no   0 tagged # ldd,  next,  end-code

code integer= ( x n -- flag ) compared, ==  yes beq,  no bra,  end-code
code integer< ( x n -- flag ) compared, <  yes blt,  no bra,  end-code
code integer> ( x n -- flag ) compared, >  yes bgt,  no bra,  end-code
code integer<= ( x n -- flag ) compared, <=  yes ble,  no bra,  end-code
code integer>= ( x n -- flag ) compared, >=  yes bge,  no bra,  end-code
