needs mcf
3 value lives
: to-cell  to does> ! ;
: +to-clamped  +to does> tuck @ + 0 max 100 min swap ! ;
: gauge ( n "name" -- ) header 4 codefields ,  to-cell +to-clamped does> @ ;
90 gauge fuel
: bar ( n "name" -- ) gauge does> @ 10 / 0 ?do '#' emit loop space ;
30 bar shield
header beeper 2 codefields   :> ." beep " ;   to :> 0 ?do recurse loop ;
object-defer resource   ' fuel to default resource
: twice ( x xt -- x' ) local defer step  to step  step step ;
: main
  -1 +to lives  lives .  25 +to fuel  fuel .  10 +to shield  shield  2 to beeper
  7 to resource  fuel .  5 ['] 2* twice . ;
