\ Words that are not standard, but that published programs take from Gforth.

package gforth
requires float
requires closures
requires files

: known-as ( xt "name" -- ) xt>name parse-name another-name ;

include numbers.fs
include strings.fs
include structures.fs
include control.fs
include locals.fs
include interpreting.fs
include surroundings.fs
include defining.fs

' start-gforth on-load
end-package
