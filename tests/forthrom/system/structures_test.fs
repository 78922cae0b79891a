\ Every structure that the control-flow stack allows, in each threading model.
needs threading

marker undo  native  include included/structures.fs  undo
marker undo  inlining off  include included/structures.fs  undo  inlining on
marker undo  subroutine-threaded  include included/structures.fs  undo
marker undo  direct-threaded  include included/structures.fs  undo
marker undo  indirect-threaded  include included/structures.fs  undo
