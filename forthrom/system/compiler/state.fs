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

\ The back end: the xts that turn the graph into one threading model's code.
variable 'enter        \ ( -- ) start a definition
variable 'name         \ ( nt -- ) add the nodes that run a word
variable 'generate     \ ( -- ) lay down the code of the graph
variable 'finish       \ ( -- ) after the last of that
variable 'skip         \ ( -- orig ) lay down a jump over something that is not code
variable 'land         \ ( orig -- ) aim that jump at HERE
variable 'machine-code \ ( -- ) prepare for raw 6809 instructions
variable 'frame-pointer \ ( -- ) rewrite the graph; see frame-pointer.fs
variable optimizing    \ is it the native model?
variable 'choose-model \ ( -- ) sets all of those before each outermost definition

\ The definition being compiled. It starts with the state of the path that has led here.
0 buffer: definition
variable rdepth        \ the bytes that it has on the return stack
variable frame         \ RDEPTH just after its newest local
variable this-loop     \ the label of the innermost counted loop, or 0
variable deadness      \ can the processor get here? See paths.fs
variable this-name     \ its header
variable this-start
variable rdepth-lost   \ is the return stack's depth known only at run time?
variable framed        \ and is a local named where that is so?
variable lp-set        \ has its code set the frame pointer?
variable lp-refused    \ is it too late for that?
variable exposed       \ has it taken the address of a local, or of a stack?
variable tangled       \ has it used a loop's cells in a way of its own?
variable reach         \ how many of its callers' return addresses it may touch
variable branched      \ has it a conditional branch?
variable uninlinable
variable was-cut       \ has some of its code been laid down already?
variable straddled     \ was a structure open at that moment?
variable open-structures
variable open-loops
variable first-node    variable first-label
variable skip-orig     \ a jump over a quotation or data, which the next code will resolve
variable outer-locals  variable outer-state   variable outer-nesting
variable closer        \ ( xt -- ) what ends a quotation; 0 in a definition
variable in-does       \ is it a DOES> part, which ; ends too?
54 constant /definition
8 constant most-levels
variable level         \ how many definitions are open
variable outermost-name
variable undo-dp       variable undo-header   variable undo-latest   4 buffer: undo-record

\ The graph.
14 constant /node
/node buffer: new-node \ the next one; it keeps the nesting and the place from one to the next
/node buffer: old-node \ a copy of one that is being read
variable graph-top     variable last-node     variable text-bytes    variable next-label
48 constant /scrap
/scrap buffer: scrap   \ for bytes on their way from one page to another
6 buffer: real-dp      \ DP, its limit and 'PAST-LIMIT, while instructions go to a buffer

\ Inlining.
variable short-size    variable loop-size     variable inlining-left
variable label-base    variable depth-base    variable inlined-end    variable makes-calls
public
variable inlining ( -- addr ) \ Holds true, unless short words are to be called like any other.
private

\ The record.
variable recording     variable recorded-line   variable recorded-depth
16 buffer: record-entry  variable token-source

\ The kinds of word, after the kernel's three.
3 constant colon-kind      4 constant primitive-kind   5 constant created-kind
6 constant value-kind      7 constant defer-kind       8 constant local-kind
9 constant marker-kind     10 constant package-kind
12 constant indirect-kind  13 constant direct-kind     14 constant subroutine-kind
15 constant wordlist-kind

\ The flags of a header, after the kernel's three.
$10 constant recipe-flag   \ what to inline follows the name; H.DATA has its size
$0C constant folding-bits  \ a pure word with one result: how many cells it takes
$03 constant reach-bits    \ see REACH; 3 means any number

\ THROW codes of this system.
-256 constant line-too-long      -257 constant outer-local     -258 constant locals-lost
-259 constant no-such-package    -260 constant nested-too-deep -261 constant not-near
-269 constant local-on-top       -279 constant too-intricate
