\ FREE, and the collection of temporary objects.
marker whole
include support.fs  oforth

\ Each of these would fill the heap several times over.
Object Class new: Holder(x)   Holder method: keep := x ;   Holder method: kept @x ;
: churn 6000 loop: i [ Holder new free ] ;
: halves 0.0 5000 loop: i [ 0.5 + ] ;
: closures | n | 0 4000 loop: n [ #[ n 2 mod + ] perform ] ;
shows: churn  halves .  closures . ==> 2500. 2000

\ What a constant, an object, a block, a local or the stack holds stays.
1 0.25 + constant quarter   Holder new constant holder1   "a" "b" + holder1 keep
: boxed | f | 2 0.5 + ->f #[ f ] ;   boxed constant block1
: survive | f | 3 0.5 + ->f  4 0.5 +  300 loop: i [ i 0.1 * drop ] . f . ;
shows: survive quarter . holder1 kept . block1 perform . ==> 4.5 3.5 1.25 ab 2.5

shows: 5 free null free "s" free 2.5 free Holder free  quarter free quarter . ==> 1.25
fails: Holder new dup free free ==> the receiver is not an object: free
fails: 16000 Array newSize ==> heap exhausted

\ The package can be forgotten, and loaded again.
forth whole
needs oforth oforth  Object Class new: Again   Again method: two 1 1.0 + >integer ;
: twice Again new two tagged> ;
forth t{ twice -> 2 }t

\ An INITIALIZE that throws gives its object back.
oforth  Object Class new: Fussy(x)   Fussy method: initialize "no" abort ;
: refusals 0 6000 loop: i [ #[ Fussy new ] catch -2 == + ] tagged> ;
forth t{ refusals -> 6000 }t
