needs lists  needs threading

marker undo  native               include iterators.fs  undo
marker undo  indirect-threaded    include iterators.fs  undo
marker undo  direct-threaded      include iterators.fs  undo
marker undo  subroutine-threaded  include iterators.fs  undo
