\ The system's pointers and variables as MCF words.

private
: known-as ( xt "name" -- ) xt>name parse-name another-name ;

public
' sp@ known-as sp ( x -- x addr ) \ The data stack's pointer. TO SP sets it.
' rp@ known-as rp ( -- addr ) \ The return stack's pointer. TO RP sets it.
private
' sp! as-field to sp   ' rp! as-field to rp

field> to here ( addr -- ) here - allot ;
' allot as-field +to here
field> of here ( -- addr ) dp ;

public
: state ( -- flag ) \ True while compiling. TO STATE changes that; OF gives the address.
  state @ ;
private
field> to state ( flag -- ) if ] else postpone [ then ;
field> of state ( -- addr ) state ;

exportable
: base! ( u -- ) dup 2 37 within 0= -24 and fail" BASE must be 2 to 36"  base ! ;
public
: base ( -- u ) \ The radix of numbers. TO and +TO change it; OF gives the address.
  base @ ;
private
' base! as-field to base
field> +to base ( n -- ) base @ + base! ;
field> of base ( -- addr ) base ;
paged

private
variable expected
public
: expect ( c-addr +n -- ) \ Wait for a line, and keep up to n characters of it. SPAN gives their number.
  accept expected ! ;
: span ( -- u ) \ The number of characters that EXPECT last kept. TO sets it; OF gives the address.
  expected @ ;
private
field> to span ( u -- ) expected ! ;
field> of span ( -- addr ) expected ;

public
: tib ( -- c-addr ) \ The start of the text being interpreted.
  source-start @ ;
: #tib ( -- u ) \ The length of the text being interpreted. TO sets it; OF gives the address.
  source-length @ ;
private
field> to #tib ( u -- ) source-length ! ;
field> of #tib ( -- addr ) source-length ;
