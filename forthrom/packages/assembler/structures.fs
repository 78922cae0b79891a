\ Structured conditionals. An open one is an address and a tag on the data stack.

private
$7b01 constant short-tag   $7b02 constant long-tag   $7b03 constant begin-tag
variable #open

: condition! ( opcode -- ) condition-mode mode! ;
: condition: ( opcode "name" -- ) ['] condition! fixed: ;

: unless ( -- opcode ) \ The branch that is taken when the condition just named does not hold.
  register-set @ 1 10 lshift = if op-bhs else
    mode @ condition-mode <> ?operand fail" a condition such as EQ must come first"  detail @
  then  1 xor clear-operand ;

: always ( -- opcode ) mode @ ?mode  op-bra ;
: long-form ( opcode1 -- opcode2 ) dup op-bra = if drop $16 else $1000 + then ;

: opened ( tag -- addr tag ) here swap  1 #open +! ;
: closing ( addr tag -- addr tag ) #open @ 0<= depth 3 < or -22 ?throw  -1 #open +! ;

: short-orig ( opcode -- orig ) c, 0 c,  short-tag opened ;
: long-orig ( opcode -- orig ) long-form opcode, 0 ,  long-tag opened ;

: arrive ( orig -- )
  mode @ ?mode  closing dup long-tag = if drop here swap aim-branch exit then
  short-tag <> -22 ?throw  here swap aim-short ;

: back ( dest opcode -- )
  >r closing begin-tag <> -22 ?throw
  dup here 2 + - signed-byte? if r> short-branch else r> long-form long-branch then ;

: skip-other ( orig1 -- orig2 ) dup long-tag = if always long-orig else always short-orig then ;

mnemonics
$27 condition: eq ( -- ) \ Assembler condition: if equal.
$26 condition: ne ( -- ) \ Assembler condition: if not equal.
$22 condition: hi ( -- ) \ Assembler condition: if higher, unsigned.
$24 condition: hs ( -- ) \ Assembler condition: if higher or the same, unsigned.
$25 condition: lo ( -- ) \ Assembler condition: if lower, unsigned.
$23 condition: ls ( -- ) \ Assembler condition: if lower or the same, unsigned.
$2e condition: gt ( -- ) \ Assembler condition: if greater.
$2c condition: ge ( -- ) \ Assembler condition: if greater or equal.
$2d condition: lt ( -- ) \ Assembler condition: if less.
$2f condition: le ( -- ) \ Assembler condition: if less or equal.
$2b condition: mi ( -- ) \ Assembler condition: if negative.
$2a condition: pl ( -- ) \ Assembler condition: if not negative.
$25 condition: cs ( -- ) \ Assembler condition: if the carry is set.
$29 condition: vs ( -- ) \ Assembler condition: on overflow.
$28 condition: vc ( -- ) \ Assembler condition: unless there was overflow.

: if, ( -- orig ) \ Assemble: run what follows only if the condition holds.
  unless short-orig ;
: long-if, ( -- orig ) \ IF, for parts of more than 127 bytes.
  unless long-orig ;
: ahead, ( -- orig ) \ Assemble a branch forward to THEN, .
  always short-orig ;
: else, ( orig1 -- orig2 ) \ Assemble: run what follows if the condition did not hold.
  skip-other 2swap arrive ;
: then, ( orig -- ) \ End IF, ELSE, or AHEAD, .
  arrive ;

: begin, ( -- dest ) \ Start a loop in machine code.
  mode @ ?mode  begin-tag opened ;
: until, ( dest -- ) \ Assemble a branch back to BEGIN, unless the condition holds.
  unless back ;
: again, ( dest -- ) \ Assemble a branch back to BEGIN, .
  always back ;
: while, ( dest -- orig dest ) \ Assemble: leave the loop unless the condition holds.
  unless short-orig 2swap ;
: long-while, ( dest -- orig dest ) \ WHILE, for loops of more than 127 bytes.
  unless long-orig 2swap ;
: repeat, ( orig dest -- ) \ Assemble a branch back to BEGIN, ; WHILE, leaves to just after it.
  always back arrive ;
