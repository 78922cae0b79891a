\ MVTs: empty at first, grown at either end, filled one slot at a time, and emptied by a new method.
include support.fs  oforth

Object Class new: Ant   Object Class new: Bee   Object Class new: Cow   Cow Class new: Calf
message: legs
shows: .bounds legs ==> 0 0
Ant method: legs 6 ;   Cow virtual: legs 4 ;
shows: .bounds legs ==> 0 0
shows: Cow new legs .  .bounds legs ==> 4 19 1
shows: Calf new legs .  .bounds legs ==> 4 19 2
shows: Ant new legs .  .bounds legs ==> 6 17 4
shows: Cow new legs .  Calf new legs .  .bounds legs ==> 4 4 17 4
fails: Bee new legs ==> Bee does not understand: legs
fails: 5 legs ==> Integer does not understand: legs
fails: null legs ==> Null does not understand: legs
shows: .bounds legs ==> 2 19

\ A later method takes a slot that was filled, or that had no method.
Calf new constant calf1
Calf method: legs 3 ;   Bee method: legs 66 ;   Null method: legs 0 ;
shows: calf1 legs .  Cow new legs .  Bee new legs .  null legs . ==> 3 4 66 0
Ant method: legs 7 ;
shows: Ant new legs . ==> 7

\ Class methods have no table.
Cow classMethod: herd "herd of" . self . ;
shows: Calf herd  .bounds herd ==> herd of Calf 0 0
fails: Cow new herd ==> Cow does not understand: herd
fails: Ant herd ==> the class Ant does not understand: herd
fails: Cow legs ==> the class Cow does not understand: legs
Calf classMethod: herd "young" . super herd ;
shows: Calf herd Cow herd ==> young herd of Calf herd of Cow

\ doesNotUnderstand gets the message above the arguments, each time.
Bee method: doesNotUnderstand . . ;
shows: 1 Bee new herd  2 Bee new size ==> #herd 1 #size 2
Ant classMethod: doesNotUnderstand . self . ;
shows: Ant herd ==> #herd Ant

\ A property comes after its class, and before the parent.
Property new: Winged   Winged virtual: moves "flies" . ;   Object virtual: moves "walks" . ;
Bee Class new: Drone
shows: Drone new moves ==> walks
Bee is: Winged
shows: Drone new moves  Ant new moves ==> flies walks
Winged method: wings 4 ;
shows: Drone new wings . ==> 4
Bee method: moves "buzzes" . ;
shows: Drone new moves ==> buzzes

\ Attributes.
Object Class new: Spot(x, y)   Spot Class new: Ball( r )
Spot virtual: initialize := y := x ;   Spot virtual: . @x . @y . ;
Ball method: initialize := r super initialize ;   Ball method: . super . @r . ;
Spot method: shift @x + := x ;
shows: 1 2 Spot new .  3 4 5 Ball new  10 over shift . ==> 1 2 13 4 5
Object Class new: Blank(a,
  b)
Blank method: both @a . @b . ;
shows: Blank new both ==> null null

\ A marker takes back methods, classes, properties and messages.
marker undo
Drone method: legs2 1 ;   Ant method: moves "crawls" . ;   Ant is: Winged   Object Class new: Gone
shows: Ant new dup moves wings .  Gone new moves ==> crawls 4 walks
undo
shows: Ant new moves ==> walks
fails: Ant new wings ==> Ant does not understand: wings
Object Class new: Fresh   Fresh method: moves "hops" . ;
shows: Fresh new moves ==> hops

\ So does FORGET, of a message or of a class.
Fresh method: doomed 1 ;   Fresh new doomed drop   forget doomed
Fresh method: kept 2 ;   Object Class new: Doomed   Doomed is: Winged   forget Doomed
Object Class new: Last   Last is: Winged   marker again  again
shows: Fresh new kept .  Last new wings . ==> 2 4
