\ All four object systems in one run. Each goes on working, whichever is in front.
marker nothing-loaded
include four.fs
t{ 3 relay =>> 18 }t

needs neon
:class Caller :m ask: ( n -- n' ) relay ;m ;class  Caller asker
t{ 4 ask: asker  5 asker defer ask: =>> 20 22 }t

needs mcf
header relayer 2 codefields  :> held ;  to :> ask: asker drop ;
t{ 6 to relayer relayer =>> 7 }t

\ The dialect has its own colon and its own Class, whatever was loaded last.
needs oof  needs neon  oforth
Link Class new: Chain   Chain method: twice self carry self carry ;
: both 1 Chain new twice ;   0 both tagged>
forth 21 = 0= throw

\ An error in one system leaves the others as they were.
s" :class Broken oops ;class" -13 throws
s" oforth Link method: broken oops ;" -13 throws  forth
t{ 3 relay =>> 18 }t

\ They can be forgotten, and loaded in the other order.
nothing-loaded
needs oforth  needs oof  needs neon  needs mcf
include four.fs
t{ 0 relay =>> 12 }t
