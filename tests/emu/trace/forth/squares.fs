: squares ( n -- ) 0 ?do i dup * . loop ;
: spin ( -- ) begin again ;
.( loaded) cr
