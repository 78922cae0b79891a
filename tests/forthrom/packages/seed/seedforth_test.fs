needs seed

: gives ( c-addr1 u1 c-addr2 u2 -- ) 2>r output 5 /string 2r> same-text ;   \ after the boot message
2variable tokens
: runs-into ( c-addr1 u1 c-addr2 u2 -- ) 2swap tokens 2!  s" tokens 2@ run-tokens" 2swap says ;

t{ tokenize 258 # -1 # end s\" \x02\x01\x02\x02\x29\x02\xff\x02\xff\x29\z" compare -> 0 }t
t{ tokenize $lit RP! couple ," a" end s\" \x32\x31\x29\x02\x01\x1f\x02a\x1f\z" compare -> 0 }t

seedforth-kernel  11 22 here
s" seedforth ': a IF 'y' #, ELSE 'n' #, THEN emit ;' 0 # a 1 # a end" s" ny" gives
s" seedforth ': a BEGIN ?dup WHILE '*' #, emit 1 #, - REPEAT ;' 3 # a end" s" ***" gives
s" seedforth 'a' # key emit execute  fun: b new key emit compile, key unnest compile, 'b' # b end"
s" ab" gives
s" seedforth ': k create , does> @ ;' : K: fun: k ; 'c' # K: c c emit end" s" c" gives
s" seedforth ': a 'e' #, throw ;' token a # catch emit depth '0' # + emit end" s" e0" gives
s\" seedforth ': a s\" xy\" ;' a drop c@ emit end" s" x" gives

\ Bad sources.
s" seedforth frob end" s" undefined word: frob" says
s" seedforth 5 dup end" s" a number must be followed by # or #," says
s" seedforth # end" s" # needs a number before it" says
s" seedforth dup" s" the source has no END" says
s" seedforth : a dup" s" the source ends inside a macro" says
s\" seedforth ,\" abc" s" a string is not closed" says
s" seedforth ( abc" s" a comment is not closed" says
s" seedforth ': a IF ;' end" -22 throws
s" seedforth ': a BEGIN THEN ;' end" -22 throws

\ Bad tokens.
s\" \x03\x77\z" s" unknown token $77 at byte 1" runs-into
s\" \x20\x03\x34\z\z" s" unknown token $34 at byte 2" runs-into
s\" \x02" s" the token stream is truncated" runs-into
s\" \x20\x03" s" the token stream is truncated" runs-into
s" " s" the token stream is truncated" runs-into
s" seedforth 30000 # allot end" -8 throws
s" seedforth -9000 # allot end" -8 throws
s" seedforth 7 # throw end" s" uncaught exception 7 at byte 2" says
s" seedforth ': a BEGIN drop AGAIN ;' a end" -4 throws
s" seedforth ': a a ;' a end" -5 throws
here = rot 11 = and swap 22 = and 0= [if] abort [then]

\ The Forth that grows from it.
s\" grown-forth -7 2 /mod . . 7 -2 / . 300 -5 * . -1 u.\n: sq dup * ; : t 4 1 do i sq . loop ; t\n"
s\" -4 1 -4 -1500 65535 ok\n1 4 9 ok\n" gives
s\" grown-forth : k create , does> @ ; 5 k five five .\n: unless postpone 0= postpone if ; immediate\n: a unless .\" no\" else s\" yes\" type then ; 0 a 1 A"
s\" 5 ok\nok\nnoyesok\n" gives
s\" grown-forth : f dup 2 < if exit then 1- dup recurse swap 1- recurse + ; 9 f .\nfoo\n: x then ;\n1 0 /\n3 constant c ' c execute . ( a ) bye"
s\" 34 ok\nfoo error -13 \nerror -22 \nerror -10 \n3 " gives

marker gone   needs seed   gone   s" seedforth 'z' # emit end" s" z" gives

\ What it grows after that: a heap, an assembler, tasks, objects and a tokenizer.
create session 600 allot   variable /session
: +line ( "text" -- ) 0 parse tuck session /session @ + swap move  /session +!  10 session /session @ + c!  1 /session +! ;
+line grown-forth 9 allocate . dup 5 swap ! 99 resize . dup @ . dup free . free . 3000 allocate . drop
+line code twice aslb, rola, 1 # addd, next, end-code code plus ,u++ addd, next, end-code 3 twice 2 plus .
+line task a : hi 1 . pause 3 . ; ' hi a activate pause 2 . pause 4 . pause
+line object class 1 cells var n method get end-class box : g n @ ; ' g box defines get
+line box class end-class big big new 8 over n ! get .
+line tokenize ': up 1 #, + ;' 'A' # up emit end dup . 2 - + c@ .
session /session @
s\" 0 0 5 0 -60 -59 ok\n9 ok\n1 2 3 4 ok\nok\n8 ok\n15 1 ok\n" gives
