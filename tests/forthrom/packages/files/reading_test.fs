\ Without a folder to write in, files can still be read. tests/emu/session has the writing.
needs files
create buffer 20 allot   0 value file
: line ( u -- c-addr u flag ) buffer swap file read-line throw  buffer -rot ;
: is-line ( u c-addr u -- ) rot line 0= abort" no line" 2swap same-text ;

t{ s" lines.txt" r/o open-file swap to file -> 0 }t
t{ file file-size -> 14. 0 }t
20 s" one" is-line   2 s" tw" is-line   20 s" o" is-line   20 s" " is-line   20 s" last" is-line
t{ 20 line nip nip -> false }t

\ A line that fills the buffer keeps its end, of either kind.
t{ 0. file reposition-file -> 0 }t
3 s" one" is-line   3 s" " is-line   3 s" two" is-line
t{ buffer 20 file read-file -> 6 0 }t
t{ buffer 20 file read-file -> 0 0 }t

\ Nothing is written, and a bad fileid harms nothing.
t{ s" x" file write-file -> -37 }t
t{ 0. file resize-file -> -37 }t
t{ file close-file  file close-file  0 close-file -> 0 -37 -37 }t
t{ buffer 1 file read-file -> 0 -37 }t
t{ buffer 1 1234 read-line -> 0 false -37 }t
t{ s" lines.txt" r/w open-file -> 0 -37 }t
t{ s" new.txt" w/o create-file -> 0 -37 }t
t{ s" lines.txt" delete-file -> -37 }t
t{ s" absent" r/o open-file -> 0 -38 }t
t{ s" " r/o open-file -> 0 -38 }t
t{ s" ." r/o open-file -> 0 -37 }t
t{ s" lines.txt" file-status -> r/o 0 }t

\ INCLUDE-FILE starts at the file's position, and closes it.
t{ s" numbers.txt" r/o open-file throw include-file -> 1 2 3 4 5 6 }t
t{ s" numbers.txt" r/o open-file throw to file  6. file reposition-file  file include-file -> 0 4 5 6 }t
t{ file close-file -> -37 }t
s" 99 include-file" -37 throws

buffer dup 20 source-id read-line 2drop
not Forth at all
s" not Forth at all" same-text
