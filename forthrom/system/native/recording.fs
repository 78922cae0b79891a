\ Writing a node's entry in the record, with where the cells are just before it runs.

private
: usual? ( -- flag )
  tos data-cells =  frame-cell @ data-cells = and  data-cells 2@ in-d <> or 0= and
  base-slot @ u-slot @ = and  nominal @ pushed @ = and ;

: note-cells ( -- )
  u-slot @ record-entry 8 + !  base-slot @ u-slot @ - record-entry 10 + c!
  pushed @ nominal @ - record-entry 11 + !  tos 4 + data-cells - 2/ 2/ record-entry 13 + c!
  data-cells frame-cell @ - 2/ 2/ record-entry 14 + c! ;

: record-node ( -- )
  record-full? if exit then  node @  dp @ code-start -
  usual? if 0 8 0 record-token exit then
  record-filling? if cells-unknown 8 0 record-token exit then
  note-cells  cells-follow 15 cells-size record-token  frame-cell @ cells-size record-bytes ;
' record-node 'record-node !
