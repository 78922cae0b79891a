\ Calls and returns.

private
: word-call, ( nt -- ) \ The instructions that call a word, wherever it is.
  dup h.code h@  over within-reach? if nip jsr, exit then
  code-space @ runtime-space = not-near ?throw  far-call jsr,  swap h.page hc@ c, , ;

: call-xt, ( xt -- ) flush xt>name word-call, ;
: call-word, ( -- ) flush node-word word-call, ;   \ when a generator has no better way

: return, ( -- ) flush rts,  live off ;

: call-or-jump, ( -- ) \ A last call becomes a jump.
  flush  node-arg  inlining @ optimizing @ and  nominal @ 0= and  dup if drop node @ after exits? then
  if jmp,  live off else jsr, then ;

: kept-call, ( -- ) node-word if call-word, else flush node-arg jsr, then ;

: node-text, ( -- ) node @ /node + dp @ node-arg dup allot move ;
: string-node, ( -- ) flush do-string jsr,  node-arg ,  node-text, ;
: machine-node, ( -- ) flush node-text,  calls-made on ;

' call-or-jump, call-op generated-by    ' kept-call, kept-call-op generated-by
' string-node, string-op generated-by   ' machine-node, machine-op generated-by
' return, exit-op generated-by

: execute, ( -- ) 1 need  tos in-x into  pop-cell  in-x pin flush  execute-x jsr, ;

' execute, helper-op generates execute   1 flagged execute
