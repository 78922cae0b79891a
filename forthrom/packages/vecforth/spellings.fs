\ The spellings of Brad Rodriguez's assembler, which VecForth uses. A register is a number on the stack,
\ as in X 2 , LDD, and PSHS takes a mask. Whatever is not here is as in the package assembler.

private
wordlist constant vecforth-words

: index-register ( register -- bits ) \ As in a postbyte.
  1- dup 3 u> ?operand fail" only X, Y, U and S can be an index"  5 lshift ;
: stepped ( register postbyte -- ) swap index-register or indexed ;
: displaced ( register n -- n ) swap index-register with-offset ;
: transfer ( register1 register2 opcode -- ) mode @ ?mode  c, swap 4 lshift or c, ;

: any-branch ( addr opcode -- ) \ Short if that will reach.
  over here 2 + - signed-byte? if short-branch exit then
  dup $8d = if drop $17 else long-form then long-branch ;

: stepped: ( postbyte "name" -- ) ['] stepped fixed: ;
: transfer: ( opcode "name" -- ) ['] transfer fixed: ;
: any-branch: ( opcode "name" -- ) ['] any-branch fixed: ;
: respelled ( "new" "old" -- ) parse-name parse-name assembler-words find-in -rot another-name ;

vecforth-words set-current
0 constant d   1 constant x   2 constant y   3 constant u   4 constant s   5 constant pc
8 constant a   9 constant b   10 constant ccr   11 constant dpr
2 constant ip   1 constant w   4 constant sp   3 constant rp

' displaced xt>name s" ," another-name
$84 stepped: 0,   $86 stepped: a,    $85 stepped: b,   $8b stepped: d,
$80 stepped: ,+   $81 stepped: ,++   $82 stepped: -,   $83 stepped: --,
respelled <> direct

$34 mask: pshs,   $35 mask: puls,   $36 mask: pshu,   $37 mask: pulu,
$1e transfer: exg,   $1f transfer: tfr,

$20 any-branch: bra,   $21 any-branch: brn,   $22 any-branch: bhi,   $23 any-branch: bls,
$24 any-branch: bhs,   $24 any-branch: bcc,   $25 any-branch: blo,   $25 any-branch: bcs,
$26 any-branch: bne,   $27 any-branch: beq,   $28 any-branch: bvc,   $29 any-branch: bvs,
$2a any-branch: bpl,   $2b any-branch: bmi,   $2c any-branch: bge,   $2d any-branch: blt,
$2e any-branch: bgt,   $2f any-branch: ble,   $8d any-branch: bsr,

$20 condition: alw   $21 condition: nvr
respelled endif, then,   respelled end, until,
private
