\ Methods in several tasks, which pause with objects on the methods stack.
needs neon  needs tasks

:class Walker  Int Steps
  :m walk: 0 ?do pause 1 +: Steps loop ;m
  :m get: get: Steps ;m
;class
:class Team  Walker Lead  Int Rounds
  :m walk: walk: Lead  pause 1 +: Rounds ;m
  :m get: get: Lead get: Rounds ;m
;class
Team red  Team blue  Walker solo

task one  task two
:noname 3 walk: red ; one initiate
:noname 5 walk: blue ; two initiate
t{ 9 walk: solo  get: solo get: red get: blue =>> 9 3 1 5 1 }t
s" popm" -4 throws
