 pragma cescapes
p struct
x rmb 1
 ends
v p
a@ fcc /\x41/ why
 ifne sizeof{p}
 ldd #"AB
 endc
*pragmapush list
 reorg
