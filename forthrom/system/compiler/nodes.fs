\ The form of the flow graph. It is a list of nodes, one for each step of a definition, in the order
\ of the source. A branch names a label, and so does the node where that label stands.

private
\ The fields of a node.
0 constant n.op       \ a byte: one of the operations below
1 constant n.nesting  \ a byte: 0 for the definition's own tokens, and more for what they expand to
2 constant n.arg
4 constant n.word     \ the word that the node stands for, or what its operation says
6 constant n.depth    \ RDEPTH before it
8 constant n.line     10 constant n.column
12 constant n.edges   \ for the native back end: the branches to just after it

\ The operations. Their order matters, since the passes test for ranges of them.
\                             ARG                     WORD
0 constant literal-op       \ the number
1 constant claim-op         \ a local's header        for a local of this definition: 1 + the old FRAME
2 constant frame@-op        \ a position              true for a local, which may need a frame pointer
3 constant drop-frame-op    \ bytes                   how many of them the program pushed itself
4 constant mention-op       \ true if it is inlined   the word that the nested nodes after it came from
5 constant constant-op      \ its value               the constant or variable
6 constant shuffle-op       \ its generator           the primitive: only moves cells, as SWAP and >R do
7 constant fetch-op         \ the same                @ and C@
8 constant unary-op         \                         gives one cell for one
9 constant not-op           \                         0=
10 constant binary-op       \                         gives one cell for two, and so do the next four
11 constant plus-op         12 constant minus-op      13 constant bitwise-op   14 constant compare-op
15 constant by-constant-op  \                         is a call, unless the top cell is a constant
16 constant access-op       \                         takes an address from the top, as ! does
17 constant effect-op       \                         any other that needs no call
18 constant helper-op       \                         makes a call
19 constant call-op         \ its code                a word that may be jumped to
20 constant kept-call-op    \ its code                one that must be called, or 0 if it has no name
21 constant string-op       \ a length; the text follows the node
22 constant machine-op      \ a length; the instructions follow the node
23 constant custom-op       \ a package's generator   its parameter
24 constant frame!-op       25 constant frame-address-op   \ like FRAME@-OP
26 constant index-op        \ the loop's label        bytes pushed on top of the loop's cells
27 constant label-op        \ a label, and so for the next seven
28 constant jump-op         29 constant branch-op     \ on zero
30 constant head-op         \ a label that branches come back to
31 constant do-op           32 constant skip-op       \ ?DO's branch, which drops the loop's cells
33 constant loop-op         34 constant +loop-op
35 constant exit-op         36 constant end-op
37 constant #operations

\ A label is the address of its record in the generator's workspace; see native/workspace.fs.
$4000 constant labels   24 constant /label   $52c0 constant labels-end
0 constant l.edges      \ the newest branch to it
2 constant l.at         \ where it stands in the code, once it does
4 constant l.address    \ the same, from code already laid down; or the last branch there that waits for it
6 constant l.position   \ of a counted loop's cells

\ The pages of cartridge RAM that the compiler has to itself.
graph-page 1+ constant labels-page   graph-page 3 + constant paths-page
graph-page 4 + constant image-page   graph-page 5 + constant first-record-page
$df constant last-record-page

window-start dup graph-top ! first-node !   labels dup next-label ! first-label !
