\ Three more ways to compile a colon definition, each a back end of the one compiler.

package threading
uses assembler

near include inner.fs
paged
include templates.fs
include primitives.fs
include threaded.fs
include subroutine.fs
include see.fs

public
: indirect-threaded ( -- ) \ Compile later definitions as lists of the addresses of code fields.
  ['] indirect-model 'choose-model ! ;
: direct-threaded ( -- ) \ Compile later definitions as lists of the addresses of machine code.
  ['] direct-model 'choose-model ! ;
: subroutine-threaded ( -- ) \ Compile later definitions as one call for each word.
  ['] subroutine-model 'choose-model ! ;
: native ( -- ) \ Compile later definitions as optimised machine code, as at the start.
  ['] native-model 'choose-model ! ;

private
: start ( -- ) ['] see-threaded on-see prepend  ['] native on-unload prepend ;
' start on-load
end-package
