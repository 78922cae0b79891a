\ Shaw's "Metacompiling": a word with one code field for the interpreter and one for the compiler needs
\ nothing more to serve when its program is compiled for another machine. Here that is a plain cartridge:
\   forthrex-cli build assets/examples/metacompiling.fs -o dial.bin
\ DEGREES reads source, so it stays behind on the parent system. Only the numbers that it made reach the child.

needs vectrex  needs mcf

header degrees 2 codefields immediate
  :> ( "number" -- angle ) 0. parse-name >number 2drop drop  64 360 */ ;
  compiler :> ( "number" -- ) recurse [compile] literal ;

\ Interpreted, it fills a table. Compiled, it leaves a number in the code.
create marks  degrees 45 , degrees 135 , degrees 225 , degrees 315 ,
: quarter-turn ( angle1 -- angle2 ) degrees 90 + ;

0 value heading
: hand ( length angle -- ) 0 0 move-to  polar line-by ;
: dial ( -- ) marks 4 cells bounds do 30 i @ hand cell +loop  90 heading quarter-turn hand ;
: main ( -- ) begin next-frame  dial  1 +to heading again ;
