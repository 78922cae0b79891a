\ Live development: a game's MAIN runs as a task, and the prompt stays alive.

package live
requires tasks

private
variable game-task

: quieten ( -- ) 0 0 $f272 bios ;   \ Clear_Sound
: find-main ( -- nt | 0 ) s" main" find-name ;

public
: start-game ( -- ) \ Run MAIN from its start, as a task. It gets a turn in each frame.
  find-main ?dup 0= if s" main" -13 throw-about then  quieten name>xt game-task @ initiate ;

: stop-game ( -- ) \ End the game.
  game-task @ kill quieten ;
: pause-game ( -- ) \ Hold the game still, until RESUME-GAME.
  game-task @ sleep quieten ;
: resume-game ( -- ) \ Let the game go on.
  game-task @ wake ;

: ?start-game ( -- ) \ START-GAME, if there is a MAIN.
  find-main if start-game then ;

private
: start ( -- ) s" task live-game live-game" evaluate game-task ! ;
' start on-load
end-package
