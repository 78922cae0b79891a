\ The methods stack. It grows down, and MP points at the address of the running method's object.
\ Under that of an indexed object is the length of its named data.

private exportable
variable methods-floor

: methods-overflow ( -- ) -3 fail" methods stack overflow" ;
: methods-underflow ( -- ) -4 fail" methods stack underflow" ;

near
label overflowed  ' methods-overflow call,  end-code

public
code pushm ( x -- ) \ Move x to the methods stack.
  mp ldx,  methods-floor cmpx,  overflowed bls,  ,--x std,  mp stx,  d pulu,  next,
end-code

private paged
: top, ( xt -- ) drop  postpone mp postpone @ postpone @ ;
: dropm, ( u -- ) literal,  postpone mp postpone +! ;

public exportable
: ^base ( -- addr ) \ The address of the running method's object: the top of the methods stack.
  mp @ @ ;  ' top, set-optimizer
: copym ( -- x ) \ Copy the top of the methods stack.
  ^base ;
: popm ( -- x ) \ Move the top of the methods stack to the data stack.
  mp @ mp0 @ u< 0= if methods-underflow then  ^base  cell mp +! ;
: dropm ( -- ) \ Drop the top of the methods stack.
  popm drop ;

private
\ Each open CATCH would restore the pointer into the old stack.
: tell-catches ( -- ) mp @ catch.mp set-in-catches ;

: place-methods-stack ( addr u -- ) \ Three cells are spare: for a last send, and an end mark.
  over 2 cells + methods-floor !  + cell -  dup on  dup mp0 !  mp !  tell-catches ;
