\ The front of the compiler: what every threading model shares when it compiles a word or a number.

private
: generate-run ( -- )
  skip-orig @ ?dup if 'land perform  skip-orig off then
  'generate perform  first-node @ graph-top !  text-bytes off ;

: generate ( -- ) \ Lay down the code of the graph, and empty it.
  0 0 end-op add-node  'cut off  framed @ if 'frame-pointer perform then  generate-run ;

: end-graph ( -- ) \ The same, in the middle of a definition.
  no-inlining generate  was-cut on  open-structures @ dup straddled !
  0= if first-label @ next-label ! then ;

\ A frame pointer can be brought in later only at a point that all paths pass, at a known depth.
: last-chance? ( -- flag ) open-structures @ rdepth-lost @ or 0<>  frame @ 0> and  framed @ 0= and ;

: cut ( -- ) last-chance? if framed on then  end-graph ;

\ Whatever asked for HERE may go on to lay down code that something will jump to.
: cut-for-here ( -- )
  last-chance? if lp-refused on then  end-graph  deadness @ doubtful-path min deadness ! ;
: pending ( -- ) ['] cut-for-here 'cut ! ;

: ?cut ( -- ) \ Called between steps, to leave room for the next.
  490 graph-over? text-bytes @ 1500 > or if cut then  pending ;

: node, ( arg word op -- ) ?cut add-node ;

: text, ( c-addr u op -- ) >r dup 0 r> node,  dup text-bytes +!  no-inlining  >graph ;

: begin-aside ( -- ) \ What is laid down up to END-ASIDE is jumped over.
  no-inlining  'cut off  skip-orig @ 0= if 'skip perform skip-orig ! then ;
: end-aside ( -- ) pending ;

: redirect-code ( addr u xt -- ) \ Until REAL-CODE, C, and , fill a buffer. The xt runs if it is full.
  dp 2@ real-dp 2!  'past-limit @ real-dp 4 + !  'past-limit !  over + dp-limit ! dp ! ;
: real-code ( -- ) real-dp 2@ dp 2!  real-dp 4 + @ 'past-limit !  real-dp off ;
: overfull ( addr -- ) too-intricate throw ;

: code-address ( -- addr ) \ HERE, with no cut. Code that waits in the graph will start here.
  real-dp @ ?dup 0= if dp @ then ;
: paged-code? ( -- flag ) code-address paged? ;

\ Up to 48 bytes of instructions that work at any address can go between these two, with no cut.
\ They start and end with the top cell in D and the rest at U, and RDEPTH says what they push.
: machine[ ( -- ) ?cut  'cut off  scrap /scrap ['] overfull redirect-code ;
: ]machine ( -- ) dp @ real-code  scrap tuck - machine-op text, ;

: ?own-token ( -- ) \ Run again in a caller, an optimiser could not reach this word's exit or loops.
  nesting c@ if no-inlining then ;

: reaches ( n -- ) \ The code here may touch the nth cell of the return stack, counting from 1.
  rdepth @ 2/ -  dup 0> if no-inlining then  3 min reach @ max reach ! ;

: note-reach ( nt -- )
  flags@ reach-bits and ?dup if
    no-inlining  dup 3 = if reach ! else 1- reaches then
  then ;

: local-on-top? ( -- flag )
  visible-locals @ dup if dup own-local? swap data@ rdepth @ = and  rdepth @ 0> and then ;

\ In a loop, what is taken may have been pushed the last time round.
: take-cells ( n -- ) \ A word takes n cells from the return stack.
  dup cells pushed-bytes > dead? 0= and if
    local-on-top? rdepth-lost @ 0= and if open-loops @ 0= local-on-top ?throw  lose-depth then
    this-loop @ if tangled on  no-inlining then
  then reaches ;

\ What a primitive does to the return stack is the low byte of its data: these, or 4 for each cell that
\ it leaves there and 1 for each that it takes.
$0f constant any-cells   $0e constant gives-address

: return-stack-word, ( nt effect -- )
  dup any-cells = if drop 'name perform  lose-depth forget-pushes exit then
  dup gives-address = if drop exposed on  no-inlining  'name perform exit then
  dup 3 and ?dup if take-cells then  swap 'name perform
  dup 2/ 2/ swap 3 and - cells rdepth +!  rdepth-lost @ if rdepth @ claimed max rdepth ! then ;

: return-effect ( nt -- effect | 0 ) dup kind@ primitive-kind = if data@ $ff and else drop 0 then ;

: use-name ( nt -- ) \ Compile a word as a call, or by its generator or optimiser.
  ?cut  dup note-reach  dup return-effect ?dup if return-stack-word, else 'name perform then ;

: literal, ( x -- ) 0 literal-op node, ;

: optimizer@ ( nt -- xt | 0 ) dup special? if drop 0 else h.compiler h@ then ;
: fixed-value? ( nt -- flag ) kind@ constant-kind variable-kind 1+ within ;

: optimize ( nt xt -- ) \ What the optimiser compiles is nested under the word, unless that is a local.
  over kind@ local-kind = if execute exit then
  0 2 pick mention-op add-node  swap name>xt swap
  open-structures @ >r  1 nest execute -1 nest  open-structures @ r> <> if no-inlining then ;

: within-reach? ( nt -- flag ) \ Can a plain JSR call it?
  h.page hc@ dup if code-page @ = paged-code? and else 0= then ;

\ A word that calls itself before any test can only run away, and must meet the stack's guard.
: tail-callable? ( nt -- flag )
  dup this-name @ = if drop branched @ reach @ 0= and else flags@ reach-bits and 0= then ;

: call-node ( nt -- )
  dup h.code h@ swap  dup within-reach? over tail-callable? and if call-op else kept-call-op then add-node ;

: primitive-node ( nt -- ) dup h.compiler h@ swap  dup h.data hc@ add-node ;
: constant-node ( nt -- ) dup data@ swap constant-op add-node ;

: generator, ( x xt -- ) \ The native back end will run xt ( x -- ), which must be in a page.
  no-inlining  swap custom-op node, ;

public
: flush-code ( -- ) \ Before machine code in a definition: the top cell is in D and the rest at U.
  cut-for-here  'machine-code perform ;
