\ Bad input throws, and leaves the system as it was.
t{ here needs closures here = -> true }t
marker start

: unharmed ( c-addr u n -- ) here >r throws  here r> <> abort" the dictionary has changed" ;

s" : a {: x :} [: x ;] ;" s" a quotation cannot use an outer local: x" says
s" : a {: x :} 1 [{: y :}d x ;] ;" -257 unharmed
s" : a {: d^ x :} [: x ;] ;" -257 unharmed
s" : a {: d: x :} [: to x ;] ;" -257 unharmed
s" : a {: x :} [: ]] x [[ ;] ;" -257 unharmed
s" : a <{: w^ x :}h [: x ;] ;> ;" -257 unharmed

s" : a [{: x :}d x ;" -22 unharmed
s" : a [{: x ;" -22 unharmed
s" : a [{: x" -39 unharmed
s" : a [{: x :} x ;] ;" -22 unharmed
s" : a [{: x :}z x ;] ;" -13 unharmed
s" : a [{: d: :}d ;] ;" -16 unharmed
s" : a [{: x :}d if ;] ;" -22 unharmed
s" : a {: x :}d ;" -22 unharmed
s" : a <{: x :}h ;" -22 unharmed
s" : a ;> ;" -22 unharmed
s" : a <{: x :}h ;> x ;" -13 unharmed
s" : a [[ ;" -22 unharmed
s" : a ]] dup" -39 unharmed
s" : a ]] no-such-word [[ ;" -13 unharmed
s" : a [{: x :}d recurse ;] ;" -27 unharmed
s" 1 [{: x :}l x ;]" -14 unharmed
s" : a >r [{: x :}l ;] r> ;" -269 unharmed
s" : a >r {: x :} r@ ;" -269 unharmed
s" :}d" -22 unharmed
s" : a [{: x" -39 unharmed  s" :}d" -22 unharmed

s" : a {: w^ x :} to x ;" -32 unharmed
s" : a {: x :} action-of x ;" -32 unharmed
s" : a {: xt: x :} +to x ;" -32 unharmed
s" : a {: f: x :} ;" s" NEEDS FLOAT must come before the use of floats" says
s" ' dup .closure" -12 unharmed

: constants const-does> ;
s" 5 0 constants a" -4 unharmed
s" -1 0 constants a" -24 unharmed
s" 0 1 constants a" -21 unharmed
s" -1 allocd" -8 unharmed
s" 30000 alloch" -59 unharmed

\ A full heap. Each closure holds the one before.
: link [{: before :}h before ;] ;
variable newest
: fill-heap begin newest @ link newest ! again ;
: empty-heap newest @ begin ?dup while dup execute swap >addr free throw repeat ;
unused constant room
t{ ' fill-heap catch  empty-heap -> -59 }t
t{ room unused - 1000 < -> true }t

s" help xt:" output s" which its name runs" search nip nip 0= throw

start  needs closures
: works [{: x :}d x ;] ;
t{ 4 works execute -> 4 }t
