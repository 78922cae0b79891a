\ Machine code, floats and vectors inside definitions of every threading model.
needs assembler  needs vectors  needs threading
create xs 1 , 2 , 3 ,   0e fvalue total

: source-text s" : w 1+ dup if [code a b exg, code] then 2.5e +to total xs 6 b@v 2 w*vs vdup w+v xs 6 b!v ;" ;
: try ( -- x ) source-text evaluate s" 1 w" evaluate ;

chained-vectors
t{ indirect-threaded try  direct-threaded try  subroutine-threaded try  native try -> 512 512 512 512 }t
t{ total f>s xs 2@ -> 10 512 256 }t

indirect-threaded
: twice create , ;code d x tfr, 0 ,x ldd, aslb, rola, next, end-code
21 twice answer   : asked answer ;   t{ asked -> 42 }t
