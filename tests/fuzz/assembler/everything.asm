m macro
.l\@ fcb strlen(\1), \1, \2, \#
 if \2 > 0 && !0
 m "a\n", \2-1
 else
 align 4, $FF
 endif
 endm
 section ram, $C880
v rmb 2
 section rom, 0, 0
 setdp $C8
n set (1 << 3 | %101) / 2 ? 'a' : *
go: ldd [v,pcr]
 lda <later-*,x
 sta ,--u
 pshs a,b,pc
 tfr x,y
 m "x;y", 2
 fill 0, 3
 assert n, "no"
 lbra go
later fdb go, -1
