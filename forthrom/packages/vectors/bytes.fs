\ The operations on vectors of bytes.

public
b-type element-type !
op+ vv: b+v ( V: v1 v2 -- v3 ) \ Signed bytes: v1 plus v2.
op+ vs: b+vs ( n -- ) ( V: v -- v' ) \ Signed bytes: v plus n.
' b+vs same: b+sv ( n -- ) ( V: v -- v' ) \ Signed bytes: n plus v.
op- vv: b-v ( V: v1 v2 -- v3 ) \ Signed bytes: v1 minus v2.
op- vs: b-vs ( n -- ) ( V: v -- v' ) \ Signed bytes: v minus n.
op- sv: b-sv ( n -- ) ( V: v -- v' ) \ Signed bytes: n minus v.
op* vv: b*v ( V: v1 v2 -- v3 ) \ Signed bytes: v1 times v2.
op* vs: b*vs ( n -- ) ( V: v -- v' ) \ Signed bytes: v times n.
' b*vs same: b*sv ( n -- ) ( V: v -- v' ) \ Signed bytes: n times v.
op/ vv: b/v ( V: v1 v2 -- v3 ) \ Signed bytes: v1 over v2.
op/ vs: b/vs ( n -- ) ( V: v -- v' ) \ Signed bytes: v over n.
op/ sv: b/sv ( n -- ) ( V: v -- v' ) \ Signed bytes: n over v.
opmod vv: bmodv ( V: v1 v2 -- v3 ) \ Signed bytes: v1 modulo v2.
opmod vs: bmodvs ( n -- ) ( V: v -- v' ) \ Signed bytes: v modulo n.
opmod sv: bmodsv ( n -- ) ( V: v -- v' ) \ Signed bytes: n modulo v.
opmin vv: bminv ( V: v1 v2 -- v3 ) \ Signed bytes: the lesser of v1 and v2.
opmin vs: bminvs ( n -- ) ( V: v -- v' ) \ Signed bytes: the lesser of v and n.
' bminvs same: bminsv ( n -- ) ( V: v -- v' ) \ Signed bytes: the lesser of n and v.
opmax vv: bmaxv ( V: v1 v2 -- v3 ) \ Signed bytes: the greater of v1 and v2.
opmax vs: bmaxvs ( n -- ) ( V: v -- v' ) \ Signed bytes: the greater of v and n.
' bmaxvs same: bmaxsv ( n -- ) ( V: v -- v' ) \ Signed bytes: the greater of n and v.
oplshift vv: blshiftv ( V: v1 v2 -- v3 ) \ Signed bytes: v1 shifted left by v2.
oplshift vs: blshiftvs ( n -- ) ( V: v -- v' ) \ Signed bytes: v shifted left by n.
oplshift sv: blshiftsv ( n -- ) ( V: v -- v' ) \ Signed bytes: n shifted left by v.
oprshift vv: brshiftv ( V: v1 v2 -- v3 ) \ Signed bytes: v1 shifted right by v2.
oprshift vs: brshiftvs ( n -- ) ( V: v -- v' ) \ Signed bytes: v shifted right by n.
oprshift sv: brshiftsv ( n -- ) ( V: v -- v' ) \ Signed bytes: n shifted right by v.
oparshift vv: barshiftv ( V: v1 v2 -- v3 ) \ Signed bytes: v1 right by v2, signed.
oparshift vs: barshiftvs ( n -- ) ( V: v -- v' ) \ Signed bytes: v right by n, signed.
oparshift sv: barshiftsv ( n -- ) ( V: v -- v' ) \ Signed bytes: n right by v, signed.
op= vv: b=v ( V: v1 v2 -- v3 ) \ Signed bytes: is v1 equal to v2?
op= vs: b=vs ( n -- ) ( V: v -- v' ) \ Signed bytes: is v equal to n?
' b=vs same: b=sv ( n -- ) ( V: v -- v' ) \ Signed bytes: is n equal to v?
op<> vv: b<>v ( V: v1 v2 -- v3 ) \ Signed bytes: does v1 differ from v2?
op<> vs: b<>vs ( n -- ) ( V: v -- v' ) \ Signed bytes: does v differ from n?
' b<>vs same: b<>sv ( n -- ) ( V: v -- v' ) \ Signed bytes: does n differ from v?
op< vv: b<v ( V: v1 v2 -- v3 ) \ Signed bytes: is v1 less than v2?
op< vs: b<vs ( n -- ) ( V: v -- v' ) \ Signed bytes: is v less than n?
op< sv: b<sv ( n -- ) ( V: v -- v' ) \ Signed bytes: is n less than v?
op> vv: b>v ( V: v1 v2 -- v3 ) \ Signed bytes: is v1 greater than v2?
op> vs: b>vs ( n -- ) ( V: v -- v' ) \ Signed bytes: is v greater than n?
op> sv: b>sv ( n -- ) ( V: v -- v' ) \ Signed bytes: is n greater than v?
op<= vv: b<=v ( V: v1 v2 -- v3 ) \ Signed bytes: is v1 at most v2?
op<= vs: b<=vs ( n -- ) ( V: v -- v' ) \ Signed bytes: is v at most n?
op<= sv: b<=sv ( n -- ) ( V: v -- v' ) \ Signed bytes: is n at most v?
op>= vv: b>=v ( V: v1 v2 -- v3 ) \ Signed bytes: is v1 at least v2?
op>= vs: b>=vs ( n -- ) ( V: v -- v' ) \ Signed bytes: is v at least n?
op>= sv: b>=sv ( n -- ) ( V: v -- v' ) \ Signed bytes: is n at least v?
opnegate v: bnegatev ( V: v -- v' ) \ Signed bytes: v with its sign changed.
opabs v: babsv ( V: v -- v' ) \ Signed bytes: the absolute value of v.

ub-type element-type !
' b+v same: ub+v ( V: v1 v2 -- v3 ) \ Unsigned bytes: v1 plus v2.
' b+vs same: ub+vs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: v plus u.
' b+sv same: ub+sv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: u plus v.
' b-v same: ub-v ( V: v1 v2 -- v3 ) \ Unsigned bytes: v1 minus v2.
' b-vs same: ub-vs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: v minus u.
' b-sv same: ub-sv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: u minus v.
' b*v same: ub*v ( V: v1 v2 -- v3 ) \ Unsigned bytes: v1 times v2.
' b*vs same: ub*vs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: v times u.
' b*sv same: ub*sv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: u times v.
op/ vv: ub/v ( V: v1 v2 -- v3 ) \ Unsigned bytes: v1 over v2.
op/ vs: ub/vs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: v over u.
op/ sv: ub/sv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: u over v.
opmod vv: ubmodv ( V: v1 v2 -- v3 ) \ Unsigned bytes: v1 modulo v2.
opmod vs: ubmodvs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: v modulo u.
opmod sv: ubmodsv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: u modulo v.
opmin vv: ubminv ( V: v1 v2 -- v3 ) \ Unsigned bytes: the lesser of v1 and v2.
opmin vs: ubminvs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: the lesser of v and u.
' ubminvs same: ubminsv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: the lesser of u and v.
opmax vv: ubmaxv ( V: v1 v2 -- v3 ) \ Unsigned bytes: the greater of v1 and v2.
opmax vs: ubmaxvs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: the greater of v and u.
' ubmaxvs same: ubmaxsv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: the greater of u and v.
' blshiftv same: ublshiftv ( V: v1 v2 -- v3 ) \ Unsigned bytes: v1 shifted left by v2.
' blshiftvs same: ublshiftvs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: v shifted left by u.
' blshiftsv same: ublshiftsv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: u shifted left by v.
' brshiftv same: ubrshiftv ( V: v1 v2 -- v3 ) \ Unsigned bytes: v1 shifted right by v2.
' brshiftvs same: ubrshiftvs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: v shifted right by u.
' brshiftsv same: ubrshiftsv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: u shifted right by v.
' barshiftv same: ubarshiftv ( V: v1 v2 -- v3 ) \ Unsigned bytes: v1 right by v2, signed.
' barshiftvs same: ubarshiftvs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: v right by u, signed.
' barshiftsv same: ubarshiftsv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: u right by v, signed.
' b=v same: ub=v ( V: v1 v2 -- v3 ) \ Unsigned bytes: is v1 equal to v2?
' b=vs same: ub=vs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: is v equal to u?
' b=sv same: ub=sv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: is u equal to v?
' b<>v same: ub<>v ( V: v1 v2 -- v3 ) \ Unsigned bytes: does v1 differ from v2?
' b<>vs same: ub<>vs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: does v differ from u?
' b<>sv same: ub<>sv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: does u differ from v?
op< vv: ub<v ( V: v1 v2 -- v3 ) \ Unsigned bytes: is v1 less than v2?
op< vs: ub<vs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: is v less than u?
op< sv: ub<sv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: is u less than v?
op> vv: ub>v ( V: v1 v2 -- v3 ) \ Unsigned bytes: is v1 greater than v2?
op> vs: ub>vs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: is v greater than u?
op> sv: ub>sv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: is u greater than v?
op<= vv: ub<=v ( V: v1 v2 -- v3 ) \ Unsigned bytes: is v1 at most v2?
op<= vs: ub<=vs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: is v at most u?
op<= sv: ub<=sv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: is u at most v?
op>= vv: ub>=v ( V: v1 v2 -- v3 ) \ Unsigned bytes: is v1 at least v2?
op>= vs: ub>=vs ( u -- ) ( V: v -- v' ) \ Unsigned bytes: is v at least u?
op>= sv: ub>=sv ( u -- ) ( V: v -- v' ) \ Unsigned bytes: is u at least v?
' bnegatev same: ubnegatev ( V: v -- v' ) \ Unsigned bytes: v with its sign changed.
opabs v: ubabsv ( V: v -- v' ) \ Unsigned bytes: the absolute value of v.
