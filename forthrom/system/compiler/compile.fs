\ The front of the compiler: what every threading model shares when it compiles a word or a number.

private
: reaches ( n -- ) \ The code here may touch the nth cell of the return stack, counting from 1.
  rdepth @ 2/ -  dup 0> if no-inlining then  3 min reach @ max reach ! ;

: note-reach ( nt -- )
  flags@ reach-bits and ?dup if
    no-inlining  dup 3 = if reach ! else 1- reaches then
  then ;

: literal, ( x -- ) 0 record dup record  'literal expand ;
: use-name ( nt -- ) dup note-reach  dup record  'name expand ;

: replay ( nt -- )
  replaying on  dup recipe-offset  over data@ over + >r
  begin dup r@ < while
    2dup h@ ?dup if use-name else cell+ 2dup h@ literal, then  cell+
  repeat  rdrop 2drop  replaying off ;

: name, ( nt -- ) \ Compile what a word does when it runs.
  dup inline? if replay else use-name then ;

: optimizer@ ( nt -- xt | 0 ) dup special? if drop 0 else h.compiler h@ then ;

: compile-name ( i*x nt -- j*x ) \ Do what a word does when it is compiled.
  dup special? if h.compiler h@ execute else name, then ;

: pin-code ( -- ) here pin @ u> if here pin ! then ;

public
: flush-code ( -- ) \ Before machine code in a definition: the top cell is in D and the rest at U.
  no-inlining  'machine-code perform  pin-code  unreachable off ;

: compile, ( xt -- ) \ Compile a call of xt, or something faster that does the same.
  dup xt>name ?dup if nip name, exit then
  no-inlining  'machine-code perform  $bd c, , ;

private
: frame@, ( position -- ) no-inlining 'frame@ perform ;
: frame!, ( position -- ) no-inlining 'frame! perform ;
: frame-address, ( position -- ) no-inlining 'frame-address perform ;
: drop-frame, ( n -- )
  dup 0<> unreachable @ 0= and if 'drop-frame perform else drop then ;
