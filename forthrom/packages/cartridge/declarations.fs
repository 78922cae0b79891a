\ Two words that are always there. They do nothing live, and an export has its own.

public paged
: read-only ( -- ) \ The newest word's data never changes once loaded, so an export puts it in ROM.
  ;
: writable ( -- ) \ The newest word's data may change, so an export puts it in RAM.
  ;
private
