\ Markers, and a second NEEDS.

marker before
s" needs neon nonsense" -13 throws
Int first  t{ 3 put: first first defer get: =>> 3 }t
before
s" first" -13 throws

needs neon
marker later
50 methods-stack
:class Gone :m go: 1 ;m ;class
later
s" go:" -13 throws
marker inside  :class Half Int x  inside
Int whole  t{ 4 put: whole needs neon get: whole =>> 4 }t
