\ A new game. Ctrl+S saves this text and starts the game again.
needs vectrex

shape ship
  0 10 move,  8 -8 line,  0 -4 line,  -8 -8 line,  close,
end-shape

0 value ship-x
0 value ship-y

: steer ( -- ) \ Follow the stick, and stay on the screen.
  ship-x stick-x 2* + -120 120 clamp to ship-x
  ship-y stick-y 2* + -120 120 clamp to ship-y ;

: draw-ship ( -- )
  ship-x ship-y move-to  ship draw ;

: main ( -- ) \ A game starts here.
  begin
    next-frame
    steer
    draw-ship
  again ;
