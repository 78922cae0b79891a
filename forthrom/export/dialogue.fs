\ Questions to the host. emu/export/dialogue.hpp is the other side, and numbers the topics alike.

private
\ Topics 0 to 3 are the kinds of piece. They come with HERE, and get an address and a limit.
4 constant table-piece
5 constant about-overflow   \ where DP would have gone
6 constant about-package    \ the header of one that has not been compiled
7 constant about-xt         \ an xt that the game has taken
8 constant about-heap       \ gets its start and its end
9 constant about-word       \ a header, with its fields
10 constant about-fact      \ a number, with its name
11 constant about-title
12 constant about-bank      \ a bank address, with the bytes there
13 constant about-main      \ gets the BIOS's variables
14 constant about-end
15 constant about-peak      \ HERE, before it goes back

4 buffer: answer

: begin-question ( x topic -- ) 'Q' request send-cell send-cell ;
: take-answer ( c-addr u -- ) receive-record drop allow-alarm ;
: tell ( c-addr u x topic -- ) begin-question send-record  answer 4 take-answer ;
: consult ( x topic -- ) 0 0 2swap tell ;

\ This sends n cells and then a name.
: tell-named ( x1 ... xn n nt x topic -- )
  begin-question  name>string 2>r  dup cells r@ + send-cell  0 ?do send-cell loop
  2r> bounds ?do i c@ send loop  answer 4 take-answer ;

: tell-fact ( x c-addr u -- ) rot about-fact tell ;

: game-word ( c-addr u -- xt | 0 )
  2dup find-name ?dup if nip nip else forth-wordlist find-in then  dup if name>xt then ;

: become-user ( -- ) current-package off  only forth definitions  #wordlists @ rom-wordlists ! ;

\ Run xt, which never returns, and report the error that ends it.
: to-the-end ( xt -- ) catch  ['] terminal-emit 'emit !  report  1 (bye) ;
