\ A class is the address of its VMT: a slot for each virtual method, with the address of its code.
\ The cell before an object holds that address, and OP holds the active object.

private
60 constant class-kind   61 constant method-kind   62 constant field-kind   63 constant object-kind

\ Before the slots:
 -2 constant vmt.size       \ of an object
 -4 constant vmt.slots
 -6 constant vmt.parent
 -8 constant vmt.wordlist
-10 constant vmt.name       \ a name token
-12 constant vmt.older      \ the class made before this one

\ And before those, for each slot, the VMT's own address. So one comparison shows that
\ a call has a true object, whose class has that slot.
: guard-offset ( index -- offset ) cells -14 swap - ;

: slot ( index vmt -- addr ) swap cells + ;

begin-code here paged? end-table constant in-pages?   \ false in an exported game

-21 constant no-body
variable 'explain   \ ( nt -- ) throws with names, which an exported game does not have
: cannot-call ( nt -- ) 'explain @ ?dup if execute then  no-body throw ;

near
label failed  d pshu,  x d tfr,  ' cannot-call call,  end-code   \ X is the method's name token
: unnamed ( -- ) 0 cannot-call ;                                  \ in a slot that is still spare
exportable
