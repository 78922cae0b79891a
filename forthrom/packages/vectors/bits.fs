\ The operations on bits, which suit vectors of any type.

public
bit-type element-type !
opand vv: andv ( V: v1 v2 -- v3 ) \ The bits that are set in both.
opor vv: orv ( V: v1 v2 -- v3 ) \ The bits that are set in either.
opxor vv: xorv ( V: v1 v2 -- v3 ) \ The bits in which they differ.
opinvert v: invertv ( V: v1 -- v2 ) \ Every bit changed.

private
label mux-loop   \ the mask vector is in SCALAR
  scalar ldd,  /vector # addd,  scalar std,
  begin,
    ,x+ ldb,  0 ,y eorb,  scalar [] andb,  ,y+ eorb,  ,u+ stb,
    scalar 1+ inc,  eq if, scalar inc, then,
  loop-end cmpu,  eq until,  rts,
end-code

public
: muxv ( V: v1 v2 v3 -- v4 ) \ The bits of v1 where the mask v3 has a 1, and of v2 elsewhere.
  3 ?vectors  1 nth 2@ length swap length over ?same-length top length ?same-length
  top prepare-mux if hold-alarm mux-loop run-simple let-go allow-alarm else drop then ;
