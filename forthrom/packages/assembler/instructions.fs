\ The instructions. Each is its Motorola mnemonic and a comma.

mnemonics

\ Loads, stores and arithmetic on one byte.
$86 byte: lda, ( operand -- ) \ Assemble: load A.
$87 store: sta, ( operand -- ) \ Assemble: store A.
$8b byte: adda, ( operand -- ) \ Assemble: add to A.
$89 byte: adca, ( operand -- ) \ Assemble: add to A with the carry.
$80 byte: suba, ( operand -- ) \ Assemble: subtract from A.
$82 byte: sbca, ( operand -- ) \ Assemble: subtract from A with the borrow.
$81 byte: cmpa, ( operand -- ) \ Assemble: compare A.
$84 byte: anda, ( operand -- ) \ Assemble: AND into A.
$8a byte: ora, ( operand -- ) \ Assemble: OR into A.
$88 byte: eora, ( operand -- ) \ Assemble: exclusive OR into A.
$85 byte: bita, ( operand -- ) \ Assemble: test bits of A.
$c6 byte: ldb, ( operand -- ) \ Assemble: load B.
$c7 store: stb, ( operand -- ) \ Assemble: store B.
$cb byte: addb, ( operand -- ) \ Assemble: add to B.
$c9 byte: adcb, ( operand -- ) \ Assemble: add to B with the carry.
$c0 byte: subb, ( operand -- ) \ Assemble: subtract from B.
$c2 byte: sbcb, ( operand -- ) \ Assemble: subtract from B with the borrow.
$c1 byte: cmpb, ( operand -- ) \ Assemble: compare B.
$c4 byte: andb, ( operand -- ) \ Assemble: AND into B.
$ca byte: orb, ( operand -- ) \ Assemble: OR into B.
$c8 byte: eorb, ( operand -- ) \ Assemble: exclusive OR into B.
$c5 byte: bitb, ( operand -- ) \ Assemble: test bits of B.

\ The same on two bytes.
$cc word: ldd, ( operand -- ) \ Assemble: load D.
$cd store: std, ( operand -- ) \ Assemble: store D.
$1083 word: cmpd, ( operand -- ) \ Assemble: compare D.
$8e word: ldx, ( operand -- ) \ Assemble: load X.
$8f store: stx, ( operand -- ) \ Assemble: store X.
$8c word: cmpx, ( operand -- ) \ Assemble: compare X.
$108e word: ldy, ( operand -- ) \ Assemble: load Y.
$108f store: sty, ( operand -- ) \ Assemble: store Y.
$108c word: cmpy, ( operand -- ) \ Assemble: compare Y.
$ce word: ldu, ( operand -- ) \ Assemble: load U.
$cf store: stu, ( operand -- ) \ Assemble: store U.
$1183 word: cmpu, ( operand -- ) \ Assemble: compare U.
$10ce word: lds, ( operand -- ) \ Assemble: load S.
$10cf store: sts, ( operand -- ) \ Assemble: store S.
$118c word: cmps, ( operand -- ) \ Assemble: compare S.
$c3 word: addd, ( operand -- ) \ Assemble: add to D.
$83 word: subd, ( operand -- ) \ Assemble: subtract from D.
$30 address: leax, ( operand -- ) \ Assemble: load X with an indexed address.
$31 address: leay, ( operand -- ) \ Assemble: load Y with an indexed address.
$32 address: leas, ( operand -- ) \ Assemble: load S with an indexed address.
$33 address: leau, ( operand -- ) \ Assemble: load U with an indexed address.

\ Changing a byte of memory in place.
$0f memory: clr, ( operand -- ) \ Assemble: clear a byte of memory.
$0c memory: inc, ( operand -- ) \ Assemble: add 1 to a byte of memory.
$0a memory: dec, ( operand -- ) \ Assemble: subtract 1 from a byte of memory.
$00 memory: neg, ( operand -- ) \ Assemble: negate a byte of memory.
$03 memory: com, ( operand -- ) \ Assemble: invert a byte of memory.
$0d memory: tst, ( operand -- ) \ Assemble: test a byte of memory.
$08 memory: asl, ( operand -- ) \ Assemble: shift a byte of memory left.
$08 memory: lsl, ( operand -- ) \ Assemble: shift a byte of memory left.
$07 memory: asr, ( operand -- ) \ Assemble: shift a byte of memory right, keeping its sign.
$04 memory: lsr, ( operand -- ) \ Assemble: shift a byte of memory right.
$09 memory: rol, ( operand -- ) \ Assemble: rotate a byte of memory left through the carry.
$06 memory: ror, ( operand -- ) \ Assemble: rotate a byte of memory right through the carry.

\ Changing A in place.
$4f inherent: clra, ( -- ) \ Assemble: clear A.
$4c inherent: inca, ( -- ) \ Assemble: add 1 to A.
$4a inherent: deca, ( -- ) \ Assemble: subtract 1 from A.
$40 inherent: nega, ( -- ) \ Assemble: negate A.
$43 inherent: coma, ( -- ) \ Assemble: invert A.
$4d inherent: tsta, ( -- ) \ Assemble: test A.
$48 inherent: asla, ( -- ) \ Assemble: shift A left.
$48 inherent: lsla, ( -- ) \ Assemble: shift A left.
$47 inherent: asra, ( -- ) \ Assemble: shift A right, keeping its sign.
$44 inherent: lsra, ( -- ) \ Assemble: shift A right.
$49 inherent: rola, ( -- ) \ Assemble: rotate A left through the carry.
$46 inherent: rora, ( -- ) \ Assemble: rotate A right through the carry.

\ Changing B in place.
$5f inherent: clrb, ( -- ) \ Assemble: clear B.
$5c inherent: incb, ( -- ) \ Assemble: add 1 to B.
$5a inherent: decb, ( -- ) \ Assemble: subtract 1 from B.
$50 inherent: negb, ( -- ) \ Assemble: negate B.
$53 inherent: comb, ( -- ) \ Assemble: invert B.
$5d inherent: tstb, ( -- ) \ Assemble: test B.
$58 inherent: aslb, ( -- ) \ Assemble: shift B left.
$58 inherent: lslb, ( -- ) \ Assemble: shift B left.
$57 inherent: asrb, ( -- ) \ Assemble: shift B right, keeping its sign.
$54 inherent: lsrb, ( -- ) \ Assemble: shift B right.
$59 inherent: rolb, ( -- ) \ Assemble: rotate B left through the carry.
$56 inherent: rorb, ( -- ) \ Assemble: rotate B right through the carry.

\ Registers.
$3a inherent: abx, ( -- ) \ Assemble: add B, unsigned, to X.
$3d inherent: mul, ( -- ) \ Assemble: multiply A by B into D.
$1d inherent: sex, ( -- ) \ Assemble: extend the sign of B into A.
$19 inherent: daa, ( -- ) \ Assemble: adjust A after a decimal addition.
$1f pair: tfr, ( -- ) \ Assemble: copy the first register to the second.
$1e pair: exg, ( -- ) \ Assemble: exchange two registers.
$34 stack: pshs, ( -- ) \ Assemble: push registers on S.
$35 stack: puls, ( -- ) \ Assemble: pull registers from S.
$36 stack: pshu, ( -- ) \ Assemble: push registers on U.
$37 stack: pulu, ( -- ) \ Assemble: pull registers from U.
$1c mask: andcc, ( char -- ) \ Assemble: AND into the flags.
$1a mask: orcc, ( char -- ) \ Assemble: OR into the flags.

\ Jumps and interrupts.
$0e memory: jmp, ( operand -- ) \ Assemble: jump.
$8d store: jsr, ( operand -- ) \ Assemble: call a subroutine.
$39 inherent: rts, ( -- ) \ Assemble: return from a subroutine.
$3b inherent: rti, ( -- ) \ Assemble: return from an interrupt.
$12 inherent: nop, ( -- ) \ Assemble: do nothing.
$13 inherent: sync, ( -- ) \ Assemble: wait for an interrupt line.
$3c mask: cwai, ( char -- ) \ Assemble: AND into the flags, and wait for an interrupt.
$3f inherent: swi, ( -- ) \ Assemble: software interrupt.
$103f inherent: swi2, ( -- ) \ Assemble: software interrupt 2.
$113f inherent: swi3, ( -- ) \ Assemble: software interrupt 3.

\ Short branches.
$20 branch: bra, ( addr -- ) \ Assemble: branch always.
$21 branch: brn, ( addr -- ) \ Assemble: branch never.
$8d branch: bsr, ( addr -- ) \ Assemble: branch to a subroutine.
$27 branch: beq, ( addr -- ) \ Assemble: branch if equal.
$26 branch: bne, ( addr -- ) \ Assemble: branch if not equal.
$22 branch: bhi, ( addr -- ) \ Assemble: branch if higher, unsigned.
$24 branch: bhs, ( addr -- ) \ Assemble: branch if higher or the same, unsigned.
$25 branch: blo, ( addr -- ) \ Assemble: branch if lower, unsigned.
$23 branch: bls, ( addr -- ) \ Assemble: branch if lower or the same, unsigned.
$2e branch: bgt, ( addr -- ) \ Assemble: branch if greater.
$2c branch: bge, ( addr -- ) \ Assemble: branch if greater or equal.
$2d branch: blt, ( addr -- ) \ Assemble: branch if less.
$2f branch: ble, ( addr -- ) \ Assemble: branch if less or equal.
$2b branch: bmi, ( addr -- ) \ Assemble: branch if negative.
$2a branch: bpl, ( addr -- ) \ Assemble: branch if not negative.
$25 branch: bcs, ( addr -- ) \ Assemble: branch if the carry is set.
$24 branch: bcc, ( addr -- ) \ Assemble: branch if the carry is clear.
$29 branch: bvs, ( addr -- ) \ Assemble: branch on overflow.
$28 branch: bvc, ( addr -- ) \ Assemble: branch unless there was overflow.

\ Long branches.
$16 long-branch: lbra, ( addr -- ) \ Assemble: long branch always.
$1021 long-branch: lbrn, ( addr -- ) \ Assemble: long branch never.
$17 long-branch: lbsr, ( addr -- ) \ Assemble: long branch to a subroutine.
$1027 long-branch: lbeq, ( addr -- ) \ Assemble: long branch if equal.
$1026 long-branch: lbne, ( addr -- ) \ Assemble: long branch if not equal.
$1022 long-branch: lbhi, ( addr -- ) \ Assemble: long branch if higher, unsigned.
$1024 long-branch: lbhs, ( addr -- ) \ Assemble: long branch if higher or the same, unsigned.
$1025 long-branch: lblo, ( addr -- ) \ Assemble: long branch if lower, unsigned.
$1023 long-branch: lbls, ( addr -- ) \ Assemble: long branch if lower or the same, unsigned.
$102e long-branch: lbgt, ( addr -- ) \ Assemble: long branch if greater.
$102c long-branch: lbge, ( addr -- ) \ Assemble: long branch if greater or equal.
$102d long-branch: lblt, ( addr -- ) \ Assemble: long branch if less.
$102f long-branch: lble, ( addr -- ) \ Assemble: long branch if less or equal.
$102b long-branch: lbmi, ( addr -- ) \ Assemble: long branch if negative.
$102a long-branch: lbpl, ( addr -- ) \ Assemble: long branch if not negative.
$1025 long-branch: lbcs, ( addr -- ) \ Assemble: long branch if the carry is set.
$1024 long-branch: lbcc, ( addr -- ) \ Assemble: long branch if the carry is clear.
$1029 long-branch: lbvs, ( addr -- ) \ Assemble: long branch on overflow.
$1028 long-branch: lbvc, ( addr -- ) \ Assemble: long branch unless there was overflow.
