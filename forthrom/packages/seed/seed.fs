\ preForth, simpleForth and seedForth, after Ulrich Hoffmann and Andrew Read, "Forth: A New
\ Synthesis". The three folders hold those Forths. The files here feed them text and assemble them.

package seed
requires assembler
uses threading

include streams.fs
include sources.fs
include guests.fs
include directives.fs
include stage0.fs
include building.fs
include tokenizer.fs
include running.fs
include stacks.fs
include inner.fs

private
: forget-kernel ( -- ) kernel @ forgotten? if kernel off then ;
: start-seed ( -- )
  /line reserve line-start !  most-labels cells reserve label-table !
  most-returns cells reserve returns !  #returns off  thread-ip off
  kernel off  names off  area off  use-terminal  ['] forget-kernel on-forget prepend ;

' start-seed on-load
end-package
