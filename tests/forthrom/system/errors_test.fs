\ Each error has its code and its words, and leaves the system as it was.
s" frob" s" undefined word: frob" says
s" ' frob" s" undefined word: frob" says
s" if" s" interpreting a compile-only word: if" says
s" 1 >r" -14 throws
s" :" -16 throws
s" to dup" s" invalid name argument: dup" says
s" needs nothing" s" no such package: nothing" says
s" include no-such-file.fs" -38 throws
s" 77 throw" s" uncaught exception 77" says
: check abort" too big" ;  s" 1 check" s" too big" says  t{ 0 check -> }t
: own 5 fail" my words" ;  s" own" s" my words" says  s" own" 5 throws
defer unset  s" unset" s" a deferred word has not been set" says
: late does> ;  s" late" -31 throws

\ A failed definition leaves no trace.
variable mark  : unchanged here mark @ = state @ 0= and ;  here mark !
s" : bad 1 frob ;" -13 throws          t{ unchanged [defined] bad -> true false }t
s" : bad if ;" -22 throws              t{ unchanged -> true }t
s" : bad then ;" -22 throws            t{ unchanged -> true }t
s" : bad begin if again ;" -22 throws  t{ unchanged -> true }t
s" : bad 1 0 do until ;" -22 throws    t{ unchanged -> true }t
s" : bad [: ;" -22 throws              t{ unchanged -> true }t
s" : bad ;] ;" -22 throws              t{ unchanged -> true }t
s" : bad leave ;" -26 throws           t{ unchanged -> true }t
s" : bad [ : worse" -29 throws         t{ unchanged -> true }t
s" : bad {: x :} [: x ;] ;" s" a quotation cannot use an outer local: x" says
t{ unchanged [defined] x -> true false }t
s" : bad {: x :} begin [ here drop ] 1 >r dup until x ;" -258 throws
s" 30000 buffer: bad" -8 throws        t{ unchanged [defined] bad -> true false }t

\ The stacks' guards.
: endless recurse ;          t{ ' endless catch -> -5 }t
: endless2 recurse 1+ ;      t{ 1 ' endless2 catch nip -> -5 }t
: pushes begin 1 again ;     t{ ' pushes catch -> -3 }t
: drops begin drop again ;   t{ ' drops catch -> -4 }t
s" drop" -4 throws   s" 1 2 2drop ." -4 throws
: again-and-again s" again-and-again" evaluate ;  t{ ' again-and-again catch -> -5 }t
t{ 2 3 + -> 5 }t

t{ ' own catch -> 5 }t
s" 5 throw" s" uncaught exception 5" says
s" 0 execute" -9 throws   s" -1 execute" -9 throws   s" $b000 execute" -9 throws
