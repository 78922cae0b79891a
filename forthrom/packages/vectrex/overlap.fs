\ In `move-to ship draw`, MOVE-TO would wait for the beam, and DRAW then take as long again to
\ get ready. Where only a little arithmetic stands between the two, the compiler is made to call
\ HASTY-MOVE in its place, which returns while the beam is still on its way.

private
: quiet-op? ( op -- flag ) \ Does it push or work out a cell, and no more?
  dup by-constant-op < swap shuffle-op <> and ;

: cells-added ( op -- n )
  dup binary-op >= if drop -1 exit then
  dup literal-op = over frame@-op = or swap constant-op = or 1 and ;

: waiting-move ( -- node | 0 ) \ A call of MOVE-TO after which such nodes add a cell.
  0 0 {: call loads :}  first-node @
  begin dup graph-top @ u< while
    dup read-node swap  old-node c@ >r
    r@ call-op = n.arg old ['] move-to = and if to call  0 to loads else
      drop  r@ quiet-op? 0= if 0 to call then  r@ cells-added +to loads
    then rdrop
  repeat drop  loads 0> call and ;

: draw, ( xt -- )
  optimizing @ inlining @ and if waiting-move ?dup if hasty-move swap n.arg node! then then
  xt>name call-node ;
' draw, ' draw xt>name h.compiler h!
