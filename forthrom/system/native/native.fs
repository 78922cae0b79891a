\ The native back end: an optimising compiler to 6809 code.
\
\ It keeps a model of the top of the stack. Stack words, numbers and added constants only change the
\ model; instructions come out when a value is needed. At each call, branch and label the real
\ stack is brought into line, with the top cell in D.

include instructions.fs
include items.fs
include registers.fs
include conditions.fs
include flush.fs
include branches.fs
include calls.fs
include stack.fs
include arithmetic.fs
include memory.fs
include frames.fs
include back-end.fs
