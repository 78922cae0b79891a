\ Selectors, and binding at run time.

private
2 constant to-selector   4 constant of-selector   6 constant +to-selector
256 constant vector-step   512 constant default-step
to-selector vector-step + constant to-vector   of-selector vector-step + constant of-vector

\ Several selectors share a number. Their spelling is kept beside it, for checks and messages:
\ one of these, or the name token of a selector of the user's, or 0 if it is not known.
1 constant to-spelling   2 constant of-spelling   3 constant +to-spelling
4 constant r-spelling    5 constant u-spelling    6 constant far-spelling
7 constant compiler-spelling   8 constant #spellings

variable selector   variable spelling   \ the selector that waits for a word
variable spelt                          \ the spelling of the one being applied
variable 'other-field   \ 0, or an xt ( xt selector -- xt' ) that tries harder, or explains

: choose ( selector spelling -- ) spelling ! selector ! ;
: no-selector ( -- ) 0 0 choose ;
: take-selector ( -- selector ) spelling @ spelt !  selector @ no-selector ;

: passes-on? ( xt selector -- flag ) \ Is the selector meant for the object of an OBJECT-DEFER?
  vector-step u< swap of-vector own-field 0<> and ;

: select ( xt selector -- xt' )
  dup 0= if drop exit then
  2dup quick-field ?dup if nip nip exit then
  over mcf? if
    2dup own-field ?dup if nip nip exit then
    2dup passes-on? if swap of-vector own-field execute swap recurse exit then
  then
  'other-field @ dup 0= -32 and throw execute ;

: send ( i*x xt selector -- j*x ) spelt off select execute ;

public
: cf- ( xt1 -- xt2 ) \ The code field that the waiting selector chooses. TO CF- sets the selector.
  take-selector select ;

: to ( -- ) \ Selector 2: store into the next word.
  to-selector to-spelling choose ; immediate
: +to ( -- ) \ Selector 6: add to the next word.
  +to-selector +to-spelling choose ; immediate
: r ( -- ) \ Selector 2: the next stack operator works on the return stack.
  2 r-spelling choose ; immediate
: u ( -- ) \ Selector 4: the next stack operator works on the stack whose pointer is at an address.
  4 u-spelling choose ; immediate
: far ( -- ) \ Selector 2: each address of the next operator is an address and a page.
  2 far-spelling choose ; immediate
: compiler ( -- ) \ Selector 2: the code field that runs when a word is compiled.
  2 compiler-spelling choose ; immediate
: vector ( -- ) \ Add 256 to the selector: it is for an OBJECT-DEFER itself, not for its object.
  vector-step selector +! ; immediate
: default ( -- ) \ Add 512 to the selector: it is for the default object of an OBJECT-DEFER.
  default-step selector +! ; immediate

private
: choose-of ( -- ) of-selector of-spelling choose ;
paged
: of, ( -- ) in-case? if postpone of else choose-of then ;
exportable

public
: of ( -- ) \ Selector 4: the next word's address. Directly inside CASE, the standard OF.
  choose-of ;  ' of, set-compiler
