\ Closures, after M. Anton Ertl and Bernd Paysan, "Closures - the Forth way".

package closures

include flavours.fs
include declarations.fs
include blocks.fs
include creation.fs
include last-call.fs
include homes.fs
include sharing.fs
include macros.fs
include display.fs
include bodies.fs

end-package
