\ The operations on vectors of signed double cells.

public
l-type element-type !
op+ vv: l+v ( V: v1 v2 -- v3 ) \ Double cells: v1 plus v2.
op+ vs: l+vs ( d -- ) ( V: v -- v' ) \ Double cells: v plus d.
' l+vs same: l+sv ( d -- ) ( V: v -- v' ) \ Double cells: d plus v.
op- vv: l-v ( V: v1 v2 -- v3 ) \ Double cells: v1 minus v2.
op- vs: l-vs ( d -- ) ( V: v -- v' ) \ Double cells: v minus d.
op- sv: l-sv ( d -- ) ( V: v -- v' ) \ Double cells: d minus v.
op* vv: l*v ( V: v1 v2 -- v3 ) \ Double cells: v1 times v2.
op* vs: l*vs ( d -- ) ( V: v -- v' ) \ Double cells: v times d.
' l*vs same: l*sv ( d -- ) ( V: v -- v' ) \ Double cells: d times v.
op/ vv: l/v ( V: v1 v2 -- v3 ) \ Double cells: v1 over v2.
op/ vs: l/vs ( d -- ) ( V: v -- v' ) \ Double cells: v over d.
op/ sv: l/sv ( d -- ) ( V: v -- v' ) \ Double cells: d over v.
opmod vv: lmodv ( V: v1 v2 -- v3 ) \ Double cells: v1 modulo v2.
opmod vs: lmodvs ( d -- ) ( V: v -- v' ) \ Double cells: v modulo d.
opmod sv: lmodsv ( d -- ) ( V: v -- v' ) \ Double cells: d modulo v.
opmin vv: lminv ( V: v1 v2 -- v3 ) \ Double cells: the lesser of v1 and v2.
opmin vs: lminvs ( d -- ) ( V: v -- v' ) \ Double cells: the lesser of v and d.
' lminvs same: lminsv ( d -- ) ( V: v -- v' ) \ Double cells: the lesser of d and v.
opmax vv: lmaxv ( V: v1 v2 -- v3 ) \ Double cells: the greater of v1 and v2.
opmax vs: lmaxvs ( d -- ) ( V: v -- v' ) \ Double cells: the greater of v and d.
' lmaxvs same: lmaxsv ( d -- ) ( V: v -- v' ) \ Double cells: the greater of d and v.
oplshift vv: llshiftv ( V: v1 v2 -- v3 ) \ Double cells: v1 shifted left by v2.
oplshift vs: llshiftvs ( d -- ) ( V: v -- v' ) \ Double cells: v shifted left by d.
oplshift sv: llshiftsv ( d -- ) ( V: v -- v' ) \ Double cells: d shifted left by v.
oprshift vv: lrshiftv ( V: v1 v2 -- v3 ) \ Double cells: v1 shifted right by v2.
oprshift vs: lrshiftvs ( d -- ) ( V: v -- v' ) \ Double cells: v shifted right by d.
oprshift sv: lrshiftsv ( d -- ) ( V: v -- v' ) \ Double cells: d shifted right by v.
oparshift vv: larshiftv ( V: v1 v2 -- v3 ) \ Double cells: v1 right by v2, signed.
oparshift vs: larshiftvs ( d -- ) ( V: v -- v' ) \ Double cells: v right by d, signed.
oparshift sv: larshiftsv ( d -- ) ( V: v -- v' ) \ Double cells: d right by v, signed.
op= vv: l=v ( V: v1 v2 -- v3 ) \ Double cells: is v1 equal to v2?
op= vs: l=vs ( d -- ) ( V: v -- v' ) \ Double cells: is v equal to d?
' l=vs same: l=sv ( d -- ) ( V: v -- v' ) \ Double cells: is d equal to v?
op<> vv: l<>v ( V: v1 v2 -- v3 ) \ Double cells: does v1 differ from v2?
op<> vs: l<>vs ( d -- ) ( V: v -- v' ) \ Double cells: does v differ from d?
' l<>vs same: l<>sv ( d -- ) ( V: v -- v' ) \ Double cells: does d differ from v?
op< vv: l<v ( V: v1 v2 -- v3 ) \ Double cells: is v1 less than v2?
op< vs: l<vs ( d -- ) ( V: v -- v' ) \ Double cells: is v less than d?
op< sv: l<sv ( d -- ) ( V: v -- v' ) \ Double cells: is d less than v?
op> vv: l>v ( V: v1 v2 -- v3 ) \ Double cells: is v1 greater than v2?
op> vs: l>vs ( d -- ) ( V: v -- v' ) \ Double cells: is v greater than d?
op> sv: l>sv ( d -- ) ( V: v -- v' ) \ Double cells: is d greater than v?
op<= vv: l<=v ( V: v1 v2 -- v3 ) \ Double cells: is v1 at most v2?
op<= vs: l<=vs ( d -- ) ( V: v -- v' ) \ Double cells: is v at most d?
op<= sv: l<=sv ( d -- ) ( V: v -- v' ) \ Double cells: is d at most v?
op>= vv: l>=v ( V: v1 v2 -- v3 ) \ Double cells: is v1 at least v2?
op>= vs: l>=vs ( d -- ) ( V: v -- v' ) \ Double cells: is v at least d?
op>= sv: l>=sv ( d -- ) ( V: v -- v' ) \ Double cells: is d at least v?
opnegate v: lnegatev ( V: v -- v' ) \ Double cells: v with its sign changed.
opabs v: labsv ( V: v -- v' ) \ Double cells: the absolute value of v.
