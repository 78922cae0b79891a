\ C: ;C, COMPILE, Alias and the fig-Forth names.
needs oof

: which 1 ;  C: 2 postpone literal ;C
: compiled which ;
: later postpone which ; immediate
: by-postpone later ;
: by-comma [ ' which compile, ] ;
: old-style compile which compile + ; immediate
: by-compile 10 old-style ;
t{ which ' which execute compiled by-postpone by-comma by-compile -> 1 1 2 2 2 12 }t

\ COMPILE, of an immediate word compiles a call.
' if Alias when
: whenever [ ' when compile, ] ; immediate
: choice whenever 1 else 2 endif ;
t{ -1 choice 0 choice -> 1 2 }t

' which Alias other   ' dup Alias twin   5 value five   ' five Alias cinq   ' bl Alias blank-char
: both other twin cinq blank-char ;
t{ other 6 to cinq both -> 1 2 2 6 32 }t
:noname 9 ; Alias nine
: peek >r r r> + ;
t{ nine peek -> 18 }t

\ An alias takes a method out of its class.
1 Class Things  Things definitions  Method weight  As weight use: 3 ;M
' weight  forth definitions Alias heft
Things Obj thing
: weigh { heft } ;
t{ thing weigh -> 3 }t
