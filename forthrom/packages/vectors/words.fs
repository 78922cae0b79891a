\ The operations on vectors of cells.

public
w-type element-type !
op+ vv: w+v ( V: v1 v2 -- v3 ) \ Signed cells: v1 plus v2.
op+ vs: w+vs ( n -- ) ( V: v -- v' ) \ Signed cells: v plus n.
' w+vs same: w+sv ( n -- ) ( V: v -- v' ) \ Signed cells: n plus v.
op- vv: w-v ( V: v1 v2 -- v3 ) \ Signed cells: v1 minus v2.
op- vs: w-vs ( n -- ) ( V: v -- v' ) \ Signed cells: v minus n.
op- sv: w-sv ( n -- ) ( V: v -- v' ) \ Signed cells: n minus v.
op* vv: w*v ( V: v1 v2 -- v3 ) \ Signed cells: v1 times v2.
op* vs: w*vs ( n -- ) ( V: v -- v' ) \ Signed cells: v times n.
' w*vs same: w*sv ( n -- ) ( V: v -- v' ) \ Signed cells: n times v.
op/ vv: w/v ( V: v1 v2 -- v3 ) \ Signed cells: v1 over v2.
op/ vs: w/vs ( n -- ) ( V: v -- v' ) \ Signed cells: v over n.
op/ sv: w/sv ( n -- ) ( V: v -- v' ) \ Signed cells: n over v.
opmod vv: wmodv ( V: v1 v2 -- v3 ) \ Signed cells: v1 modulo v2.
opmod vs: wmodvs ( n -- ) ( V: v -- v' ) \ Signed cells: v modulo n.
opmod sv: wmodsv ( n -- ) ( V: v -- v' ) \ Signed cells: n modulo v.
opmin vv: wminv ( V: v1 v2 -- v3 ) \ Signed cells: the lesser of v1 and v2.
opmin vs: wminvs ( n -- ) ( V: v -- v' ) \ Signed cells: the lesser of v and n.
' wminvs same: wminsv ( n -- ) ( V: v -- v' ) \ Signed cells: the lesser of n and v.
opmax vv: wmaxv ( V: v1 v2 -- v3 ) \ Signed cells: the greater of v1 and v2.
opmax vs: wmaxvs ( n -- ) ( V: v -- v' ) \ Signed cells: the greater of v and n.
' wmaxvs same: wmaxsv ( n -- ) ( V: v -- v' ) \ Signed cells: the greater of n and v.
oplshift vv: wlshiftv ( V: v1 v2 -- v3 ) \ Signed cells: v1 shifted left by v2.
oplshift vs: wlshiftvs ( n -- ) ( V: v -- v' ) \ Signed cells: v shifted left by n.
oplshift sv: wlshiftsv ( n -- ) ( V: v -- v' ) \ Signed cells: n shifted left by v.
oprshift vv: wrshiftv ( V: v1 v2 -- v3 ) \ Signed cells: v1 shifted right by v2.
oprshift vs: wrshiftvs ( n -- ) ( V: v -- v' ) \ Signed cells: v shifted right by n.
oprshift sv: wrshiftsv ( n -- ) ( V: v -- v' ) \ Signed cells: n shifted right by v.
oparshift vv: warshiftv ( V: v1 v2 -- v3 ) \ Signed cells: v1 right by v2, signed.
oparshift vs: warshiftvs ( n -- ) ( V: v -- v' ) \ Signed cells: v right by n, signed.
oparshift sv: warshiftsv ( n -- ) ( V: v -- v' ) \ Signed cells: n right by v, signed.
op= vv: w=v ( V: v1 v2 -- v3 ) \ Signed cells: is v1 equal to v2?
op= vs: w=vs ( n -- ) ( V: v -- v' ) \ Signed cells: is v equal to n?
' w=vs same: w=sv ( n -- ) ( V: v -- v' ) \ Signed cells: is n equal to v?
op<> vv: w<>v ( V: v1 v2 -- v3 ) \ Signed cells: does v1 differ from v2?
op<> vs: w<>vs ( n -- ) ( V: v -- v' ) \ Signed cells: does v differ from n?
' w<>vs same: w<>sv ( n -- ) ( V: v -- v' ) \ Signed cells: does n differ from v?
op< vv: w<v ( V: v1 v2 -- v3 ) \ Signed cells: is v1 less than v2?
op< vs: w<vs ( n -- ) ( V: v -- v' ) \ Signed cells: is v less than n?
op< sv: w<sv ( n -- ) ( V: v -- v' ) \ Signed cells: is n less than v?
op> vv: w>v ( V: v1 v2 -- v3 ) \ Signed cells: is v1 greater than v2?
op> vs: w>vs ( n -- ) ( V: v -- v' ) \ Signed cells: is v greater than n?
op> sv: w>sv ( n -- ) ( V: v -- v' ) \ Signed cells: is n greater than v?
op<= vv: w<=v ( V: v1 v2 -- v3 ) \ Signed cells: is v1 at most v2?
op<= vs: w<=vs ( n -- ) ( V: v -- v' ) \ Signed cells: is v at most n?
op<= sv: w<=sv ( n -- ) ( V: v -- v' ) \ Signed cells: is n at most v?
op>= vv: w>=v ( V: v1 v2 -- v3 ) \ Signed cells: is v1 at least v2?
op>= vs: w>=vs ( n -- ) ( V: v -- v' ) \ Signed cells: is v at least n?
op>= sv: w>=sv ( n -- ) ( V: v -- v' ) \ Signed cells: is n at least v?
opnegate v: wnegatev ( V: v -- v' ) \ Signed cells: v with its sign changed.
opabs v: wabsv ( V: v -- v' ) \ Signed cells: the absolute value of v.

uw-type element-type !
' w+v same: uw+v ( V: v1 v2 -- v3 ) \ Unsigned cells: v1 plus v2.
' w+vs same: uw+vs ( u -- ) ( V: v -- v' ) \ Unsigned cells: v plus u.
' w+sv same: uw+sv ( u -- ) ( V: v -- v' ) \ Unsigned cells: u plus v.
' w-v same: uw-v ( V: v1 v2 -- v3 ) \ Unsigned cells: v1 minus v2.
' w-vs same: uw-vs ( u -- ) ( V: v -- v' ) \ Unsigned cells: v minus u.
' w-sv same: uw-sv ( u -- ) ( V: v -- v' ) \ Unsigned cells: u minus v.
' w*v same: uw*v ( V: v1 v2 -- v3 ) \ Unsigned cells: v1 times v2.
' w*vs same: uw*vs ( u -- ) ( V: v -- v' ) \ Unsigned cells: v times u.
' w*sv same: uw*sv ( u -- ) ( V: v -- v' ) \ Unsigned cells: u times v.
op/ vv: uw/v ( V: v1 v2 -- v3 ) \ Unsigned cells: v1 over v2.
op/ vs: uw/vs ( u -- ) ( V: v -- v' ) \ Unsigned cells: v over u.
op/ sv: uw/sv ( u -- ) ( V: v -- v' ) \ Unsigned cells: u over v.
opmod vv: uwmodv ( V: v1 v2 -- v3 ) \ Unsigned cells: v1 modulo v2.
opmod vs: uwmodvs ( u -- ) ( V: v -- v' ) \ Unsigned cells: v modulo u.
opmod sv: uwmodsv ( u -- ) ( V: v -- v' ) \ Unsigned cells: u modulo v.
opmin vv: uwminv ( V: v1 v2 -- v3 ) \ Unsigned cells: the lesser of v1 and v2.
opmin vs: uwminvs ( u -- ) ( V: v -- v' ) \ Unsigned cells: the lesser of v and u.
' uwminvs same: uwminsv ( u -- ) ( V: v -- v' ) \ Unsigned cells: the lesser of u and v.
opmax vv: uwmaxv ( V: v1 v2 -- v3 ) \ Unsigned cells: the greater of v1 and v2.
opmax vs: uwmaxvs ( u -- ) ( V: v -- v' ) \ Unsigned cells: the greater of v and u.
' uwmaxvs same: uwmaxsv ( u -- ) ( V: v -- v' ) \ Unsigned cells: the greater of u and v.
' wlshiftv same: uwlshiftv ( V: v1 v2 -- v3 ) \ Unsigned cells: v1 shifted left by v2.
' wlshiftvs same: uwlshiftvs ( u -- ) ( V: v -- v' ) \ Unsigned cells: v shifted left by u.
' wlshiftsv same: uwlshiftsv ( u -- ) ( V: v -- v' ) \ Unsigned cells: u shifted left by v.
' wrshiftv same: uwrshiftv ( V: v1 v2 -- v3 ) \ Unsigned cells: v1 shifted right by v2.
' wrshiftvs same: uwrshiftvs ( u -- ) ( V: v -- v' ) \ Unsigned cells: v shifted right by u.
' wrshiftsv same: uwrshiftsv ( u -- ) ( V: v -- v' ) \ Unsigned cells: u shifted right by v.
' warshiftv same: uwarshiftv ( V: v1 v2 -- v3 ) \ Unsigned cells: v1 right by v2, signed.
' warshiftvs same: uwarshiftvs ( u -- ) ( V: v -- v' ) \ Unsigned cells: v right by u, signed.
' warshiftsv same: uwarshiftsv ( u -- ) ( V: v -- v' ) \ Unsigned cells: u right by v, signed.
' w=v same: uw=v ( V: v1 v2 -- v3 ) \ Unsigned cells: is v1 equal to v2?
' w=vs same: uw=vs ( u -- ) ( V: v -- v' ) \ Unsigned cells: is v equal to u?
' w=sv same: uw=sv ( u -- ) ( V: v -- v' ) \ Unsigned cells: is u equal to v?
' w<>v same: uw<>v ( V: v1 v2 -- v3 ) \ Unsigned cells: does v1 differ from v2?
' w<>vs same: uw<>vs ( u -- ) ( V: v -- v' ) \ Unsigned cells: does v differ from u?
' w<>sv same: uw<>sv ( u -- ) ( V: v -- v' ) \ Unsigned cells: does u differ from v?
op< vv: uw<v ( V: v1 v2 -- v3 ) \ Unsigned cells: is v1 less than v2?
op< vs: uw<vs ( u -- ) ( V: v -- v' ) \ Unsigned cells: is v less than u?
op< sv: uw<sv ( u -- ) ( V: v -- v' ) \ Unsigned cells: is u less than v?
op> vv: uw>v ( V: v1 v2 -- v3 ) \ Unsigned cells: is v1 greater than v2?
op> vs: uw>vs ( u -- ) ( V: v -- v' ) \ Unsigned cells: is v greater than u?
op> sv: uw>sv ( u -- ) ( V: v -- v' ) \ Unsigned cells: is u greater than v?
op<= vv: uw<=v ( V: v1 v2 -- v3 ) \ Unsigned cells: is v1 at most v2?
op<= vs: uw<=vs ( u -- ) ( V: v -- v' ) \ Unsigned cells: is v at most u?
op<= sv: uw<=sv ( u -- ) ( V: v -- v' ) \ Unsigned cells: is u at most v?
op>= vv: uw>=v ( V: v1 v2 -- v3 ) \ Unsigned cells: is v1 at least v2?
op>= vs: uw>=vs ( u -- ) ( V: v -- v' ) \ Unsigned cells: is v at least u?
op>= sv: uw>=sv ( u -- ) ( V: v -- v' ) \ Unsigned cells: is u at least v?
' wnegatev same: uwnegatev ( V: v -- v' ) \ Unsigned cells: v with its sign changed.
opabs v: uwabsv ( V: v -- v' ) \ Unsigned cells: the absolute value of v.
