\ Errors at run time. An exported game has no headers, so it throws the same codes with no names.

private
-21 constant unanswered   -12 constant mismatch   -11 constant out-of-range

[undefined] exporting [if] paged

: name-of ( class | message | word -- c-addr u ) class.name + @ name>string ;

: kind-of ( x -- c-addr u )
  dup object? 0= if drop s" a plain cell" exit then
  dup index-of ?dup if nip index>class name-of else s" the class" rot name-of joined then ;

: not-understood ( message x -- )
  kind-of s" does not understand" joined  rot name-of 2swap unanswered -rot fail-about ;

: not-an-object ( message -- ) name-of mismatch fail-about" the receiver is not an object" ;

: expected ( x index -- )
  s" expected" rot index>class name-of joined s" but got" joined
  rot kind-of joined  mismatch -rot fail ;

: no-instances ( class -- ) name-of unanswered fail-about" NEW cannot make an object of the class" ;

: bad-index ( n x -- )
  kind-of rot  base @ >r decimal  dup abs 0 <# #s rot sign #>  r> base !
  s" index" 2swap joined s" is out of range" joined  out-of-range -rot fail-about ;

: too-big ( -- ) out-of-range fail" an Integer must be from -16384 to 16383" ;

[else] exportable

: name-of ( class | message | word -- c-addr u ) drop s" Object" ;
: not-understood ( message x -- ) unanswered throw ;
: not-an-object ( message -- ) mismatch throw ;
: expected ( x index -- ) mismatch throw ;
: no-instances ( class -- ) unanswered throw ;
: bad-index ( n x -- ) out-of-range throw ;
: too-big ( -- ) out-of-range throw ;

[then] exportable

: ?is ( x index -- x ) 2dup is-a? if drop else expected then ;
