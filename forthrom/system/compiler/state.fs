\ The compiler's variables. They are defined once, so that the compiler that the seed made
\ and the one that it makes in turn can take over from each other word by word.

private

\ Spaces: where code and data go. Each is a pointer and a limit.
4 buffer: user-space       4 buffer: runtime-space    4 buffer: console-space
4 buffer: resident-space   4 buffer: paged-space      4 buffer: near-space
variable this-space        \ the one that DP belongs to now
variable code-space        variable data-space        variable variable-space
variable 'new-piece        \ 0, or for an export an xt ( kind -- ) that chooses where DP goes next
variable 'spare-page       \ 0, or for an export an xt ( -- page ) that gives paged code its next
0 constant code-piece      1 constant word-piece      2 constant reserved-piece
3 constant loose-piece     \ whatever follows code or reserved room
variable private-wordlist  \ where PRIVATE puts words

\ The back end: the xts that lay down one threading model's code.
variable 'enter        \ ( -- ) start a definition
variable 'finish       \ ( -- ) after its last exit
variable 'name         \ ( nt -- ) run a word
variable 'literal      \ ( x -- )
variable 'string       \ ( c-addr u -- )
variable 'label        \ ( -- addr ) a place that a branch can go to
variable 'ahead        \ ( -- orig ) branch always
variable 'if           \ ( -- orig ) branch on zero
variable 'resolve      \ ( addr orig -- )
variable 'exit         \ ( -- )
variable 'do           \ ( -- index-xt data )
variable 'skip-loop    \ ( -- orig ) branch if the loop just begun is empty
variable 'loop         \ ( addr -- )
variable '+loop        \ ( addr -- )
variable 'drop-frame   \ ( n -- ) take n bytes off the return stack
variable 'frame@       \ ( position -- )
variable 'frame!       \ ( position -- )
variable 'frame-address \ ( position -- )
variable 'machine-code \ ( -- ) prepare for raw 6809 instructions
variable optimizing    \ may words be inlined?
variable 'choose-model \ ( -- ) sets all of those before each outermost definition

\ The definition being compiled. A quotation saves the outer one's on a small stack.
0 buffer: definition
variable this-name     \ its header
variable this-start
variable rdepth        \ the bytes that it has on the return stack
variable frame         \ RDEPTH just after its newest local
variable rdepth-lost   \ did paths with different RDEPTHs meet?
variable reach         \ how many of its callers' return addresses it may touch
variable unreachable   \ is HERE after an EXIT or a jump?
variable open-structures
variable branched      \ has it a conditional branch?
variable first-loop    variable first-branch
variable pin           \ code below this address must stay where it is
variable outer-locals
variable closer        \ ( xt -- ) what ends a quotation; 0 in a definition
variable in-does       \ is it a DOES> part, which ; ends too?
variable outer-state   variable skip-orig
34 constant /definition
8 constant most-levels
272 buffer: outer-definitions
variable level         \ how many definitions are open
variable undo-dp       variable undo-header   variable undo-latest

12 constant most-loops   10 constant /loop
120 buffer: loops      variable #loops        variable open-begins

\ What the native back end knows of the stack.
52 buffer: items       variable top-item
variable base-slot     variable u-slot
variable condition     variable zero-flag-at
variable last-call     variable last-label
variable y-reserved    \ true while making code that must leave Y alone
variable calls-made
40 constant most-branches
160 buffer: branches   variable #branches

\ Inlining.
48 constant /recipe
48 buffer: recipe      variable recipe-used   variable recipe-here
variable expanding     variable replaying
variable short-size    variable loop-size
public
variable inlining ( -- addr ) \ Holds true, unless short words are to be called like any other.
private

\ The kinds of word, after the kernel's three.
3 constant colon-kind      4 constant primitive-kind   5 constant created-kind
6 constant value-kind      7 constant defer-kind       8 constant local-kind
9 constant marker-kind     10 constant package-kind
12 constant indirect-kind  13 constant direct-kind     14 constant subroutine-kind
15 constant wordlist-kind

\ The flags of a header, after the kernel's three.
$10 constant recipe-flag   \ the words to inline follow the name; H.DATA has their size
$0C constant folding-bits  \ a pure word with one result: how many cells it takes
$03 constant reach-bits    \ see REACH; 3 means any number

\ THROW codes of this system.
-256 constant line-too-long      -257 constant outer-local     -258 constant locals-lost
-259 constant no-such-package    -260 constant nested-too-deep -261 constant not-near
-269 constant local-on-top
