\ Rocks drift and comets speed up, with Shaw's multiple code fields.
needs mcf
: advance ( -- ) 2 to cf- ; immediate
: drift ( addr -- ) dup cell+ @ swap +! ;
: as-rock ( -- ) advance does> drift ;
: as-comet ( -- ) advance does> 1 over cell+ +!  drift ;
: rock ( x speed "name" -- ) header 2 codefields  swap , ,  as-rock does> @ ;
: comet ( x speed "name" -- ) rock as-comet ;

0 1 rock r1   10 2 rock r2   20 0 comet c1   30 1 comet c2
create things  ' r1 , ' r2 , ' c1 , ' c2 ,
: fly ( -- ) things 8 bounds do i @ [compile] advance cf- execute 2 +loop ;
: show ( -- ) things 8 bounds do i @ execute . 2 +loop ;
