m macro
 fcb k_\1,1.5*2,/a/
 endm
k_a equ 1
 section "a"
1 m "a"
 put 9
! bra 1b
 bra <
