\ Bad input names the message or the class, and leaves no trace.
include support.fs  oforth

Object Class new: A(x)   A Class new: B   A method: fixed ;   A virtual: open ;   B method: open ;
B Class new: C   Property new: P   P method: fixed ;
fails: B method: fixed ; ==> cannot override the final method of A: fixed
fails: C virtual: open ; ==> cannot override the final method of B: open
fails: A classMethod: apply ; ==> cannot override the final method of Object: apply
fails: B is: P ==> cannot override the final method of A: fixed
Property new: Q   C is: Q
fails: Q method: open ; ==> cannot override the final method of B: open
fails: A is: B ==> not a property: B
fails: 5 method: foo ; ==> expected Class but got Integer
fails: method: foo ; ==> stack underflow
fails: fixed ==> stack underflow
fails: A method: ==> a name is missing
fails: Class new: D ==> stack underflow
fails: A A new: D ==> new: needs Class or Property: A
fails: Integer Class new: D ==> the class can have no child: Integer
fails: Integer new ==> NEW cannot make an object of the class: Integer
fails: A Class new: D(y, x) ==> the class already has the attribute: x
fails: A Class new: D(y ==> the list of parameters or attributes has no )
fails: D ==> undefined word: D

fails: A method: foo @y ; ==> A has no attribute: y
fails: foo ==> undefined word: foo
fails: : foo @x ; ==> an attribute is private to its methods: x
fails: 1 := x ==> an attribute is private to its methods: x
fails: A classMethod: foo @x ; ==> a class method cannot use an attribute: x
fails: : foo self ; ==> only a method can use: self
fails: A method: foo super open ; ==> no ancestor has the method: open
fails: : foo 3 loop: i [ ; ==> unbalanced control structure
fails: A method: foo #[ ; ==> unbalanced control structure
fails: : foo 3 loop: i i ; ==> loop: needs a name and then [
fails: : foo ] ; ==> ] has no loop: or #[ to end
fails: #nothing ==> undefined word: nothing
fails: 1 ->nothing ==> undefined word: nothing
fails: "open ==> the string has no closing quote
fails: " ==> the string has no closing quote
fails: "to be redefined" abort ==> to be redefined

fails: 16384 ==> an Integer must be from -16384 to 16383: 16384
fails: 65537 ==> an Integer must be from -16384 to 16383: 65537
fails: 16383 1 + ==> an Integer must be from -16384 to 16383
fails: -16384 1 - ==> an Integer must be from -16384 to 16383
fails: 128 128 * ==> an Integer must be from -16384 to 16383
fails: -16384 -1 / ==> an Integer must be from -16384 to 16383
fails: 1 0 / ==> division by zero
fails: "a" 1 + ==> expected Integer but got String
fails: 1 "a" + ==> expected String but got Integer
fails: null 1.5 < ==> expected Float but got Null
fails: 4 "abc" at ==> index 4 is out of range: String
fails: 0 1 2 Array newSize put ==> index 0 is out of range: Array
fails: -1 Array newSize ==> the number of elements is negative
fails: 2 tagged> fixed ==> the receiver is not an object: fixed

\ A failed method takes its new message with it, and leaves the old method.
forth variable mark  : mark-here here mark ! ;  : .moved here mark @ - . ;  oforth
A method: answer 42 ;  mark-here
fails: A method: brand-new 1 "s" oops ; ==> undefined word: oops
fails: A method: answer #[ self oops ] ; ==> undefined word: oops
shows: .moved  A new answer . ==> 0 42

forth : many 300 0 do s" Object Class new: Z" evaluate loop ;  oforth
fails: many ==> there are too many classes
shows: Z new . ==> aZ
