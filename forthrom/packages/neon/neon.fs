\ Neon, the classes and objects of Charles Duff and Norman Iverson.

package neon
uses assembler

include layout.fs
include methods-stack.fs
include indexed.fs
include dispatch.fs
include passing.fs
include binding.fs

\ The ready-made classes must share a page with DISPATCH.FS, so what compiles them goes elsewhere.
paged leave-class-page
include parameters.fs
include names.fs
include errors.fs
include classes.fs
include objects.fs
include elements.fs
include opening.fs
include sends.fs
include selectors.fs
include methods.fs
include see.fs
include start.fs

exportable enter-class-page
loop-size @  48 loop-size !   \ keep the recipes of accessors
include library.fs
loop-size !  ?class-page
leave-class-page  no-methods-stack

paged include quotations.fs

' start on-load
end-package
