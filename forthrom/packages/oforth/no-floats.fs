\ An export leaves the float package out until the game uses a Float. Then it starts again with it.

private paged
: float-methods ( -- ) ;
: use-floats ( -- ) s" float" needed ;
: parse-float ( c-addr u -- false ) 2drop use-floats false ;
