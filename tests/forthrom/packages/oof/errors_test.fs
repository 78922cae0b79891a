\ Errors name the class and the method, and leave the system usable.

marker before  needs oof  1 Class Early  before  needs oof

s" SizeOf" s" CONTEXT is not a class" says
s" Method m" s" CURRENT is not a class: DEFINITIONS is missing" says
s" -1 Class Bad" -24 throws
s" 5 Alias five" -12 throws

1 Class Animals  Animals definitions  Method speak
s" Method eat" s" Animals has no room in its VMT for the method: eat" says
1 Class Dogs  Dogs definitions  Method fetch
As fetch use: Animals speak ;M
Animals definitions  0 Class Cats
Animals Obj beast  Dogs Obj rex  Cats Obj tom

s" beast { speak }" s" Animals has no body for the method: speak" says
s" : f rex { speak } ; f" s" Dogs has no body for the method: speak" says
s" tom { Dogs fetch }" s" Cats has no such method: fetch" says
s" : f tom { Dogs fetch } ; f" s" Cats has no such method: fetch" says
s" speak" s" no object is active for the method: speak" says
s" pad { speak }" -12 throws
s" Dogs As fetch" s" Animals has no such method: fetch" says
s" As dup" s" not a method: dup" says
s" As nothing" s" undefined word: nothing" says
s" 2 use: ;M" s" no method has that index in the class: Animals" says
Dogs definitions  As speak use: 1 ;M
s" rex { fetch }" s" the ancestor has no body for the method: speak" says

\ A body that fails leaves the old one.
t{ here s" As speak use: 2 nonsense ;M" -13 throws here = -> -1 }t
s" As speak use: 2 ;" -22 throws
s" : f ;M" -22 throws
s" : f ;C" -22 throws
s" As speak use: rex { ;M" s" { has no }" says
s" : f rex { ;" s" { has no }" says
s" : f rex { exit } ;" s" { has no }" says
s" : f } ;" s" } has no {" says
s" }" s" } has no {" says
t{ rex { speak } O@ -> 1 0 }t

\ So does an Init that throws.
As Init use: 9 throw ;M
t{ here s" Dogs Obj stray" 9 throws here = s" stray" find-name -> -1 0 }t
s" Dogs New" 9 throws
