needs strings

t{ s" aab" s" ab" match -> 1 2 true }t
t{ s" aaab" s" a*ab" match -> 0 4 true }t
t{ s" x1y22y" s" \d.*y" match -> 1 5 true }t
t{ s" abc" s" " match -> 0 0 true }t
t{ s" " s" x*" match -> 0 0 true }t
t{ s" " s" ." match -> false }t
t{ s" abc" s" $" match -> 3 0 true }t
t{ s" " s" ^$" match -> 0 0 true }t
t{ s" ab" s" ^b" match -> false }t
t{ s\" \t\r\n 7" s" !\d" match -> 4 1 true }t
t{ s"  x7" s" !\d" match -> false }t
t{ s"   " s" !\s" match -> false }t
t{ s\" a\tb\nc\r" s" \t.\n.\r" match -> 1 5 true }t
t{ s" 12ab3" s" ~\d+" match -> 2 2 true }t
t{ s" gG@`Ff9:" s" \h+" match -> 4 3 true }t
t{ s" x $ff" s" $\h+" match -> 2 3 true }t
t{ s" a^b!" s" a^b!" match -> 0 4 true }t
t{ s" a$ ~" s" \$\s\~" match -> 1 3 true }t

: malformed ( c-addr u -- ) s" text" 2swap ['] match catch -12 <> abort" accepted" 2drop 2drop ;
s" *a" malformed   s" a**" malformed   s" ^+" malformed    s" !?" malformed
s" x\" malformed   s" x~" malformed    s" x~*" malformed   s" x~\" malformed
