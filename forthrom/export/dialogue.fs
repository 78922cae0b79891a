\ Asking the host. The Forth fills in QUESTION and waits for a key; the host reads the question,
\ and writes ANSWER before it sends one. emu/export/compiler.cpp is the other side.

private
6 buffer: question   \ a topic, a value, and the last header
4 buffer: answer
1 buffer: reply-key

\ Topics 0 to 3 are the kinds of piece, whose value is HERE. They get an address and a limit.
4 constant about-allot      \ bytes that the game has taken with ALLOT
5 constant about-overflow   \ where DP would have gone
6 constant about-package    \ the header of one that has not been compiled
7 constant about-far-xt     \ an xt that the game has taken, of a word that it cannot run
8 constant about-heap       \ gets its start and its end
9 constant about-dropped    \ gets the start and end of where unwanted words were compiled
10 constant about-end       \ the boot record

: consult ( x topic -- )
  question 2!  last-header @ question 4 + !  reply-key 1 'K' ask drop  question on ;
question on
