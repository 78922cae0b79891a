\ Where source text comes from: strings, and the host's files and prompt.

private
16 constant most-includes
variable #includes
variable 'refill-block   \ ( -- flag ) the blocks package sets these two
variable 'reload-block   \ ( -- )
4 buffer: buffered       \ the source and the line that LINE-BUFFER holds
6 buffer: error-place    \ source, line, column
wordlist constant included-files

: load-line ( line -- flag ) \ At the prompt, line 0 is a new one.
  source# @ over fetch-line  dup -1 = if 2drop false exit then
  swap 1 umax dup line# !  source# @ swap buffered 2!
  line-buffer source-start !  dup 0 max source-length !  >in off  token-offset off
  0< line-too-long ?throw  true ;

: echo-line ( -- ) source-start @ source-length @ bounds ?do i c@ screen-emit loop  bl screen-emit ;

public
: source ( -- c-addr u ) \ The text being interpreted.
  source-start 2@ swap ;
: source-id ( -- n ) \ 0 at the prompt, -1 in a string, and otherwise the number of a file.
  source# @ ;

: refill ( -- flag ) \ Read the next line of the source, if it has one.
  block# @ if 'refill-block perform exit then
  source# @ 0< if false exit then
  source# @ 0= if 0 load-line dup if echo-line then exit then
  line# @ -1 = -37 and s" a file may have at most 65535 lines" fail
  line# @ 1+ load-line ;

: save-input ( -- x1 ... xn n ) \ Note the place in the source.
  source# @ source-start @ line# @ block# @ >in @ 5 ;

: restore-input ( x1 ... xn n -- flag ) \ Go back to a place in the same source; true if it cannot.
  dup 5 <> if 0 ?do drop loop true exit then drop
  >r 2>r  source-start @ = r@ or swap source# @ = and  r@ 0<> block# @ 0<> = and
  0= if rdrop rdrop rdrop true exit then
  r> ?dup if block# ! 'reload-block perform rdrop
  else r> dup line# @ <> if load-line then drop then
  r> >in !  false ;

private
: input@ ( -- x1 ... x7 ) input /input bounds do i @ 2 +loop ;
: input! ( x1 ... x7 -- ) input dup /input + 2 - do i ! -2 +loop ;

: nested ( i*x xt -- j*x ) \ Run xt, which changes the source, and change it back.
  input@ 7 n>r  level @ >r  catch
  dup if level @ r@ > if abandon then then rdrop
  nr> drop input!  rethrow ;

: interpret-string ( i*x c-addr u -- j*x )
  swap source-start 2!  source# on  >in off  block# off  interpret ;

: note-place ( -- ) \ The first source that an error passes through is where it happened.
  error-placed c@ if exit then  1 error-placed c!
  source# @ error-place !  token-offset @ 1+ line# @ error-place cell+ 2!
  culprit 2@ 80 umin >transient culprit 2! ;

\ The details of a caught error last to the end of its line, in case it is thrown again.
: interpret-line ( i*x -- j*x ) error-code off  ['] interpret with-free-stack ;

\ An included file may be part of a definition, but none may stay open past a job of the host's.
: interpret-lines ( i*x -- j*x )
  level @ #includes @ 0<> and >r  begin refill while interpret-line repeat
  level @ r> > if
    outermost-name @ name>string -39 s" the file ends inside a definition" fail-about
  then ;

: placing ( i*x xt -- j*x ) catch dup if note-place then rethrow ;

: file-key ( source -- c-addr u )
  4 transient swap 4 0 do 2dup 15 and 'a' + swap i + c! 4 rshift loop drop 4 ;
: seen? ( source -- flag ) file-key included-files find-in 0<> ;

: interpret-file ( i*x source -- j*x )
  dup seen? building? or 0= if dup file-key included-files header-in drop then
  source# !  line# off  block# off  ['] interpret-lines placing ;

: with-source ( i*x xt -- j*x ) \ Run xt, which makes a file the source, and change it back.
  #includes @ most-includes = nested-too-deep and s" files are nested more than 16 deep" fail
  1 #includes +!  buffered 2@ 2>r  ['] nested catch  -1 #includes +!
  2r> 2dup buffered 2!  dup if fetch-line drop else 2drop then  rethrow ;

: include-source ( i*x source -- j*x ) ['] interpret-file with-source ;

public
: evaluate ( i*x c-addr u -- j*x ) \ Interpret a string.
  ['] interpret-string nested ;

: ( ( "text<paren>" -- ) \ Ignore the text up to a right parenthesis, which in a file may be lines away.
  begin ')' parse + source + =  source# @ 0> and block# @ 0= and while refill while repeat then ;
immediate
