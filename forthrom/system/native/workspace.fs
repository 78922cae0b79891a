\ The native back end's memory. While it runs, three pages of its own take the place of the user's:
\
\   $2000  the graph              $5600  saved models from here up, and branches from the end down
\   $4000  the labels             $6a00  the code, with one byte in the place of each branch
\   $52c0  the variables below    $7d00  the two stacks

private
$2000 constant graph-window
$5600 constant heap-start   $6a00 constant heap-end
$6a00 constant code-start   $7d00 constant code-end

\ More fields of a label.
8 constant l.node       \ where it stands in the graph
10 constant l.end       \ the first branch to it or, for a loop's head, the branch back
12 constant l.shape     \ the model that every branch to it must bring, or 0 if they have yet to agree
14 constant l.call      \ the last call on the way to it; once it stands, the branch before it
16 constant l.outer     \ the head of the loop that it is in
18 constant l.limit     \ a counted loop's, if that is a constant
20 constant l.step      \ the same for +LOOP, or 0
22 constant l.flags
$01 constant joined-flag   \ more than one path comes to it
$02 constant calls-flag    \ they make calls, so registers would not last
$04 constant settled-flag  \ both ways from its branch start by needing the usual form
$08 constant outer-flag    \ there is a loop inside it
$10 constant indexed-flag  \ its index is used
$20 constant stepped-flag  \ it ends with +LOOP
$40 constant limit-flag    \ L.LIMIT is known
$80 constant upward-flag   \ it keeps the index itself, and not the index less the limit
$200 constant byte-flag    \ its index is always a byte
$100 constant laid-flag    \ L.ADDRESS is its address

labels-end working-used !

\ The model; see cells.fs.
0 working model
2 working top-cell     2 working frame-cell
2 working base-slot    2 working u-slot
2 working nominal      2 working pushed
2 working byte-in-d    6 working copies
2 working half-of-d    2 working half-of-x    \ the sources that D and X hold twice of, or 0
12 constant /known     \ from BYTE-IN-D: what is known of the registers
24 constant /model-head
48 working frame-cells
68 working data-cells
140 constant /model

/model working held        /model working held-outside   /model working agreed   /model working arrival
28 working usual-form

2 working node         2 working live          2 working plain
2 working pinned       2 working changed-registers
2 working flags-at     2 working flags-of      2 working pushed-at
2 working in-light-loop   2 working u-still    2 working trial
2 working condition    2 working shape         2 working operand-bytes
2 working pointer-register   2 working pointer-offset
2 working heap-top     2 working last-edge     2 working last-target
2 working open-head    2 working last-call     2 working last-do
/known working common      2 working growing
2 working image-top    2 working thought-at    2 working last-thought

variable y-reserved    \ true while making code that must leave Y alone
variable calls-made
variable code-size
#operations cells buffer: generators   \ an xt ( -- ) for each operation
variable 'meet   variable 'record-node   \ two words that the walk needs before they are defined
