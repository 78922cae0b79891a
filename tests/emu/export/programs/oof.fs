needs oof
Objects definitions
2 Class Sprites  Sprites definitions
Fields  Field x  Field speed  End-Fields
Method Step  Method Show
As Init use: ( x speed -- ) speed ! x ! ;M
As Step use: ( -- ) speed @ x +! ;M
As Show use: ( -- ) x ? ;M
Sprites 10 3 Obj ship   ship { Step }
0 Class Bombs  Bombs definitions
As Step use: ( -- ) 1 speed +!  Sprites Step ;M
Sprites definitions
: fly ( sprite -- ) { 3 0 do Step loop Show } ;
: new-bomb ( -- bomb ) 0 0 Bombs New ;
: play ( -- ) ship fly  new-bomb dup fly Dispose ;
' play  forth definitions  constant 'play
: main 'play execute ;
