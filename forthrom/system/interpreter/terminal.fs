\ Input from the host's terminal, and a little control of its output.

private
: ?main-task ( -- ) parked-rp @ 0<> -21 and s" only the main task can ask the host" fail ;
: ask ( c-addr u1 char -- u2 ) ?main-task request await receive-record allow-alarm ;
$c018 constant clock   \ the cartridge's count of milliseconds
: ticks ( -- u ) begin clock cell+ @ dup clock cell+ @ <> while drop repeat ;
: csi ( -- ) 27 emit '[' emit ;

public
: key ( -- char ) \ Wait for a key. At the end of the input it throws -39.
  1 transient dup 1 'K' ask 0< -39 ?throw c@ ;

: key? ( -- flag ) \ Is a key waiting?
  parked-rp @ if false exit then  '?' request receive allow-alarm 0<> ;

: accept ( c-addr +n1 -- +n2 ) \ Wait for a line, and keep up to n1 characters of it.
  over swap 'A' ask  dup -2 = line-too-long ?throw  0 max
  tuck bounds ?do i c@ screen-emit loop  10 screen-emit ;

: page ( -- ) \ Clear the terminal.
  csi ." 2J" csi 'H' emit  clear-screen ;

: at-xy ( column row -- ) \ Move the terminal's cursor; 0 0 is the top left.
  csi 1+ .code ';' emit 1+ .code 'H' emit ;

: ms ( u -- ) \ Wait for u milliseconds, and at most one more. Other tasks run meanwhile.
  ticks 1+ swap 0 ?do 1+ begin ticks over - 0< while pause repeat loop drop ;

: (bye) ( n -- ) \ End the program with an exit status.
  'B' request send-cell allow-alarm  begin await again ;
: bye ( -- ) \ End the program.
  0 (bye) ;
