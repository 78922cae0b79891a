\ The native back end: from the flow graph to optimised 6809 code.
\
\ It walks the graph with a model of both stacks, which says where each cell is: in a register, in
\ memory, or nowhere, if it is a constant. Stack words, numbers and added constants only change the
\ model, and instructions come out when a value is needed. Each branch carries the model with it.
\ At a call the stacks are brought into their usual form, with the top cell in D.

\ A call to another page is slow, so the words that every node needs share one.
include instructions.fs
include cells.fs
include registers.fs
include moves.fs
include lookahead.fs
include walk.fs
include calls.fs
include stack.fs

include ../compiler/record.fs
include recording.fs
include states.fs
include edges.fs
include meeting.fs
include frames.fs
include foresight.fs
include branches.fs
include conditions.fs
include memory.fs
include arithmetic.fs
include logic.fs
include multiply.fs
include loops.fs
include survey.fs
include layout.fs
include back-end.fs
