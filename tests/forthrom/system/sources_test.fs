\ Files are found from the one that names them.
variable loaded
include included/outer.fs   t{ loaded @ -> 11 }t
require included/deeper/inner.fs   t{ loaded @ -> 11 }t
: twice s" included/deeper/inner.fs" 2dup included included ;  twice  t{ loaded @ -> 31 }t
s" include included/itself.fs" s" files are nested more than 16 deep" says
s" include included/unfinished.fs" s" the file ends inside a definition: open" says
t{ state @ [defined] open -> 0 false }t

( A comment
  may span lines. ) t{ 1 -> 1 }t
t{ s" ab" s" cd" 2swap s" ab" compare nip nip -> 0 }t
t{ s\" a\tb\x41\"\m" nip -> 7 }t
