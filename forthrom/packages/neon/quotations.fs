\ Compiling a quotation that keeps its object. BINDING.FS has what happens at run time.

private
: bound, ( xt -- ) literal, postpone bound ;
: quotation, ( -- ) in-method? if ['] bound, open-quotation else postpone [: then ;

public
: [: ( -- ) \ Start a quotation. One in a method keeps that method's object, wherever it runs.
  ['] [: execute ;  ' quotation, set-compiler
