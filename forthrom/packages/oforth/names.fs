\ The names of the built-in classes and messages. Each has a number, since START makes the
\ objects themselves in the dictionary, where programs can add to them.

private paged
: numbered ( n xt kind "name" -- n+1 )
  {: n xt kind :}  : no-inlining n literal, xt compile, postpone ;
  kind latest @ kind!  n latest @ data!  n 1+ ;

: class-named ( n "name" -- n+1 ) ['] built-in-class class-kind numbered ;
: message-named ( n "name" -- n+1 ) ['] send-built-in message-kind numbered ;
: also-named ( "name" -- ) latest @ parse-name another-name ;

: built-in? ( nt -- flag ) h.package hc@ [ current-package @ ] literal = ;

: name>object ( nt -- class | message )
  dup data@ swap dup built-in? 0= if drop exit then
  kind@ class-kind = if built-in-class else built-in-message then ;

: dialect-name ( "name" -- nt )
  parse-name 2dup dialect-words find-in ?dup if nip nip else library-methods find-in then  dup 0= -13 ?throw ;
: [number] ( "name" -- ) dialect-name data@ literal, ; directive
: [send] ( "name" -- )
  postpone first-message postpone @  dialect-name data@ /message * message.code + literal,
  postpone + postpone execute ; directive

last-header @ constant before-names

exportable dialect  class-index
class-named Class ( -- class ) \ The class of classes.
class-named Object ( -- class ) \ The ancestor of every class.
class-named Integer ( -- class ) \ The class of the whole numbers from -16384 to 16383.
unlisted-words set-current  class-named Null
dialect
class-named Float ( -- class ) \ The class of numbers such as 2.5 and 1e6.
class-named String ( -- class ) \ The class of "text".
class-named Array ( -- class ) \ The class of rows of objects, which newSize makes.
class-named Word ( -- class ) \ The class of #name.
class-named Message ( -- class ) \ The class of #name, if that is a message.
class-named Block ( -- class ) \ The class of #[ ... ].
class-named Property ( -- class ) \ The class of sets of methods that any class can take.
unlisted-words set-current   \ so that only their exact spelling finds them
class-named List ( -- class ) \ The class of [ 1, 2 ], and of what map and filter give.
class-named ListBuffer ( -- class ) \ The class of lists that add makes longer.
class-named StringBuffer ( -- class ) \ The class of strings that add and << make longer.
class-named Stream ( -- class ) \ The class of System.Out.
class-named Number ( -- class ) \ The parent of Integer and Float.
class-named Collection ( -- class ) \ The ancestor of String, Array, List and the buffers.
dialect
drop

#doesNotUnderstand
message-named doesNotUnderstand ( message x -- ) \ Sent when x has no method; it throws -21.
message-named new ( i*x class -- object ) \ Make an object on the heap, and send it initialize.
message-named initialize ( i*x object -- ) \ Set up a new object. By default it does nothing.
message-named free ( x -- ) \ Give back what new or newSize made. Other objects ignore it.
message-named . ( x -- ) \ Show an object and a space.
message-named == ( x1 x2 -- flag ) \ Are they equal numbers or strings, or the same object?
also-named = ( x1 x2 -- flag ) \ The same message as ==.
message-named + ( x1 x2 -- x3 ) \ Add two numbers, or join two strings.
message-named - ( x1 x2 -- x3 ) \ Subtract x2 from x1.
message-named * ( x1 x2 -- x3 ) \ Multiply.
message-named / ( x1 x2 -- x3 ) \ Divide x1 by x2. Two integers give an integer, rounded down.
message-named mod ( n1 n2 -- n3 ) \ The remainder of dividing two integers.
message-named neg ( x1 -- x2 ) \ Change the sign.
also-named negate ( x1 -- x2 ) \ The same message as neg.
message-named abs ( x1 -- x2 ) \ The magnitude.
message-named < ( x1 x2 -- flag ) \ Is x1 less than x2?
message-named > ( x1 x2 -- flag ) \ Is x1 greater than x2?
message-named <= ( x1 x2 -- flag ) \ Is x1 at most x2?
message-named >= ( x1 x2 -- flag ) \ Is x1 at least x2?
message-named >float ( x -- float ) \ A number as a Float.
message-named >integer ( x -- n ) \ The whole part of a number.
message-named newSize ( n class -- array ) \ Make an Array of n nulls on the heap.
message-named size ( collection -- n ) \ The number of elements.
message-named at ( n collection -- x ) \ Element n, counting from 1.
message-named put ( n x array -- ) \ Store x as element n.
message-named apply ( i*x runnable collection -- j*x ) \ Perform a block or a word on each element.
message-named detect ( runnable collection -- x ) \ The first element that passes, or null.
message-named include? ( x collection -- flag ) \ Is some element equal to x?
message-named perform ( i*x runnable -- j*x ) \ Run a block or a word, or send a message.
also-named execute ( i*x runnable -- j*x ) \ The same message as perform.
[undefined] exporting [if]   \ a game has no compiler for them to call
message-named new: ( parent Class "name" | Property "name" -- ) \ Define a class, as Point(x, y), or a property.
methods
message-named compile ( message | word -- ) \ Compile a use of it; for a message, a direct call if it can.
[then]
methods
message-named << ( stream x -- stream ) \ Write an object to System.Out or to a StringBuffer.
message-named add ( x buffer -- ) \ Add an element at the end.

private  latest @ constant last-name
constant #built-in-messages
