 struct S,2
 dw p
 end struct
m macro k
 local go
go: db lo(k),"a\n",\0 why
 if k=1
 exitm
 endif
 endm
 bss
v1 ds 2
 code
 cmap "a",1
 m 1
 lbra v1
