\ Compiling a message: a direct call if the method is certain, and otherwise a send.

private
\ What a token has pushed, as far as the compiler knows: an object, and one of these.
0 constant unknown   1 constant a-literal   2 constant the-receiver
4 buffer: this-push   4 buffer: last-push

: next-push ( -- ) this-push 2@ last-push 2!  0 unknown this-push 2! ;
: object, ( x -- ) dup literal,  a-literal this-push 2! ;

: send, ( message -- ) machine[  mvt-cell op-ldx extended,  send op-call extended,  ]machine ;
: direct-call, ( method -- ) no-inlining  dup bound-flag +flag  method.code + @ compile, ;

\ A subclass may have had its own method before the class was given a final one.
: rivalled? ( message method class -- flag )
  {: message method class :}
  class-index built-in-class class descends? message message.class-methods + @ and
  message message.methods + begin @ ?dup while
    dup owner method owner <> over owner class may-hide? and rot or swap
  repeat ;

: final-method ( message class -- method | 0 ) \ The one that the class and all its heirs will run.
  2dup instance-method {: message class method :}  method 0= if 0 exit then
  method virtual-flag flag?  message method class rivalled? or 0= method and ;

: for-self ( message -- method | 0 )
  this-owner @  dup property? in-class-method? or if 2drop 0 else final-method then ;

: for-any-object ( message -- method | 0 ) object-index built-in-class final-method ;

: certain-method ( message -- method | 0 )
  last-push @ case
    a-literal of last-push cell+ @ method-for endof
    the-receiver of dup for-self ?dup if nip else for-any-object then endof
    swap for-any-object swap
  endcase ;

: message, ( message -- )
  dup certain-method dup if dup redirected-flag flag? 0= and then
  ?dup if nip direct-call, else send, then ;
