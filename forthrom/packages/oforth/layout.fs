\ How values, classes, messages and methods lie in memory.
\ An odd cell is an integer, 0 is null, and any other is the address of an object's tag.

private
70 constant class-kind   71 constant message-kind   72 constant attribute-kind

\ A tag is the index of the object's class, and a byte that says where the object is kept.
\ That byte is odd, which the cell of a freed block never is.
0 constant tag.index   1 constant tag.storage
$a1 constant permanent   $a3 constant owned   $a5 constant temporary   $a7 constant marked

\ The built-in classes. No MVT covers index 0, so a message to a class always misses its table.
0 constant class-index    1 constant object-index   2 constant integer-index
3 constant null-index     4 constant float-index    5 constant string-index
6 constant array-index    7 constant word-index     8 constant message-index
9 constant block-index   10 constant property-index 11 constant list-index
12 constant buffer-index 13 constant text-index     14 constant stream-index
15 constant number-index 16 constant collection-index
17 constant #built-in-classes

\ A class, or a property.
 2 constant class.name         \ a name token, at the same offset in a message and a word
 4 constant class.older
 6 constant class.parent
 8 constant class.index
10 constant class.size         \ of an instance; 0 if NEW cannot make one
12 constant class.attributes   \ the newest one's header; H.LINK leads to the others
14 constant class.properties   \ a list: a link, and a property
16 constant /class

\ A message.
 2 constant message.name
 4 constant message.older
 6 constant message.methods
 8 constant message.class-methods
14 constant message.empty      \ an MVT with no slots
14 constant message.code       \ NOP, LDX cell, JMP send
16 constant message.cell       \ the address of the variable that holds the MVT
22 constant /message

\ An MVT is the address of its first slot.
-4 constant mvt.message   -2 constant mvt.lower   -1 constant mvt.slots

\ A method.
 0 constant method.older
 2 constant method.owner
 4 constant method.code        \ where a direct call goes: three bytes that can become a JMP
 6 constant method.flags
 7 constant /method
 3 constant /prologue          \ a slot points after those
1 constant virtual-flag   2 constant bound-flag   4 constant redirected-flag

2 constant float.bits
2 constant string.length   4 constant string.text
2 constant array.length    4 constant array.elements
2 constant buffer.length   4 constant buffer.room   6 constant /buffer   \ its room is a List, or null
2 constant word.name       4 constant word.xt
2 constant block.xt        4 constant block.captures

variable newest-class     variable first-class
variable newest-message   variable first-message

wordlist constant dialect-words
wordlist constant unlisted-words   \ the bodies of methods, and the class Null
: dialect ( -- ) dialect-words set-current ;

\ The library's words give way to any word of the program's. In  x f(a) , a function takes x a, and a
\ method takes a x.
wordlist constant library-functions   wordlist constant library-methods
: functions ( -- ) library-functions set-current ;
: methods ( -- ) library-methods set-current ;

s" joined" internals find-in s" joined" another-name   \ the float package has one too

exportable
: integer? ( x -- flag ) 1 and ;
: tagged ( n -- integer ) 2* 1+ ;
: boolean ( flag -- integer ) if 3 else 1 then ;
: true? ( x -- flag ) 1 u> ;

: index-of ( x -- index )
  dup integer? if drop integer-index else dup if c@ else drop null-index then then ;

: parent ( class1 -- class2 | 0 ) class.parent + @ ;
: descends? ( class ancestor -- flag )
  swap begin dup while 2dup <> while parent repeat then nip 0<> ;
: last-index ( -- index ) newest-class @ class.index + @ ;
: built-in-class ( index -- class ) /class * first-class @ + ;
: built-in-message ( n -- message ) /message * first-message @ + ;

: object? ( x -- flag ) \ As far as can be told.
  dup integer? over 0= or if drop true exit then
  dup c@ 0= if @ permanent = exit then
  dup tag.storage + c@ $f9 and permanent =  swap c@ last-index <= and ;

: is-a? ( x index -- flag ) over object? if swap index-of = else 2drop false then ;

: class? ( x -- flag ) dup integer? if drop false else @ permanent = then ;   \ its index is 0

: index>class ( index -- class )
  newest-class @ begin 2dup class.index + @ <> while class.older + @ repeat nip ;

: mvt-cell ( message -- addr ) message.cell + @ ;
: #slots ( mvt -- n ) mvt.slots + c@ ;
: lower-bound ( mvt -- index ) mvt.lower + c@ ;
: slot ( index mvt -- addr ) tuck lower-bound - cells + ;
: entry ( method -- addr ) method.code + @ /prologue + ;
