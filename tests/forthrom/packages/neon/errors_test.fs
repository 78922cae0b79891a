\ Errors name what is wrong, and leave the system usable.
needs neon
:class Safe  Int Secret  :m get: get: Secret ;m  :m peek: 0 ^elem ;m ;class
Safe box   3 Array trio   selector fly:

s" fly: box" s" Safe has no method: fly:" says
s" : f fly: box ;" s" Safe has no method: fly:" says
s" box defer fly:" s" Safe has no method: fly:" says
s" trio defer fly:" s" Array has no method: fly:" says
s" swim: box" s" undefined word: swim:" says
s" : f defer swim: ;" s" undefined word: swim:" says
s" box defer: dup" s" not a selector: dup" says
s" get: Secret" s" private to the methods of Safe: Secret" says
s" : f get: Secret ;" s" private to the methods of Safe: Secret" says
s" Secret" s" private to the methods of Safe: Secret" says
s" :class Spy :m get: get: Secret ;m ;class" s" private to the methods of Safe: Secret" says
s" get: dup" s" not an object or a class: dup" says
s" get: nothing" s" undefined word: nothing" says
s" get: self" s" not an object or a class: self" says
s" 0 defer get:" s" a deferred message to what is not an object: get:" says
s" pad defer get:" -12 throws
s" 3 at: trio" s" index 3 is out of range: trio" says
s" : f -1 at: trio ; f" s" index -1 is out of range: trio" says
s" 5 heap> Array 9 swap defer at:" s" index 9 is out of range: Array" says
s" peek: box" s" index 0 is out of range: box" says
s" Array a" s" an indexed class needs the number of elements: Array" says
s" -1 Array a" -24 throws
s" 30000 Array a" -8 throws
s" 20000 Array a" -8 throws
t{ s" a" find-name =>> 0 }t
s" get: Int" -4 throws
s" :m get: ;m" s" only between :CLASS and ;CLASS: :m" says
s" ;class" -22 throws
s" 2 bytes b" -22 throws
s" : f ;m" -22 throws

: spoiled ( c-addr u n -- ) throws  s" Bad" find-name abort" the class is still there" ;
s" :class Bad <super dup" -12 spoiled
s" :class Bad Int x <super Safe" -22 spoiled
s" :class Bad nonsense" -13 spoiled
s" :class Bad Bad inner" -13 spoiled
s" :class Bad :class Worse" -22 spoiled
s" :class Bad :m a: 1 ; ;class" -22 spoiled
s" :class Bad :m a: 1 :m b: ;m ;class" -22 spoiled
s" :class Bad :m a: 1 ;class" -22 spoiled
s" :class Bad :m a: if ;m ;class" -22 spoiled
s" :class Bad :m a: fly: self ;m ;class" -32 spoiled
s" :class Bad 1 <indexed vectored ;class" -22 spoiled
Int plain
t{ 5 put: plain get: plain =>> 5 }t

\ A class whose method fails leaves no trace.
t{ here s" :class Bad Int x :m new-one: nonsense ;m ;class" -13 spoiled
here = s" new-one:" find-name =>> -1 0 }t

\ If the error is caught inside the class, only the method is lost.
:class Mended <super Safe
  s" :m get: nonsense ;m" -13 throws
  :m more: get: self 1+ ;m
;class
Mended m
t{ more: m m defer get: =>> 1 0 }t

s" :class Early :mcode get:" s" NEEDS ASSEMBLER must come before :MCODE" says
