\ The operations on vectors of floats.

public
sf-type element-type !
op+ vv: sf+v ( V: v1 v2 -- v3 ) \ Floats: v1 plus v2.
op+ vs: sf+vs ( F: r -- ) ( V: v -- v' ) \ Floats: v plus r.
op+ sv: sf+sv ( F: r -- ) ( V: v -- v' ) \ Floats: r plus v.
op- vv: sf-v ( V: v1 v2 -- v3 ) \ Floats: v1 minus v2.
op- vs: sf-vs ( F: r -- ) ( V: v -- v' ) \ Floats: v minus r.
op- sv: sf-sv ( F: r -- ) ( V: v -- v' ) \ Floats: r minus v.
op* vv: sf*v ( V: v1 v2 -- v3 ) \ Floats: v1 times v2.
op* vs: sf*vs ( F: r -- ) ( V: v -- v' ) \ Floats: v times r.
op* sv: sf*sv ( F: r -- ) ( V: v -- v' ) \ Floats: r times v.
op/ vv: sf/v ( V: v1 v2 -- v3 ) \ Floats: v1 over v2.
op/ vs: sf/vs ( F: r -- ) ( V: v -- v' ) \ Floats: v over r.
op/ sv: sf/sv ( F: r -- ) ( V: v -- v' ) \ Floats: r over v.
opmin vv: sfminv ( V: v1 v2 -- v3 ) \ Floats: the lesser of v1 and v2.
opmin vs: sfminvs ( F: r -- ) ( V: v -- v' ) \ Floats: the lesser of v and r.
opmin sv: sfminsv ( F: r -- ) ( V: v -- v' ) \ Floats: the lesser of r and v.
opmax vv: sfmaxv ( V: v1 v2 -- v3 ) \ Floats: the greater of v1 and v2.
opmax vs: sfmaxvs ( F: r -- ) ( V: v -- v' ) \ Floats: the greater of v and r.
opmax sv: sfmaxsv ( F: r -- ) ( V: v -- v' ) \ Floats: the greater of r and v.
op= vv: sf=v ( V: v1 v2 -- v3 ) \ Floats: is v1 equal to v2?
op= vs: sf=vs ( F: r -- ) ( V: v -- v' ) \ Floats: is v equal to r?
op= sv: sf=sv ( F: r -- ) ( V: v -- v' ) \ Floats: is r equal to v?
op<> vv: sf<>v ( V: v1 v2 -- v3 ) \ Floats: does v1 differ from v2?
op<> vs: sf<>vs ( F: r -- ) ( V: v -- v' ) \ Floats: does v differ from r?
op<> sv: sf<>sv ( F: r -- ) ( V: v -- v' ) \ Floats: does r differ from v?
op< vv: sf<v ( V: v1 v2 -- v3 ) \ Floats: is v1 less than v2?
op< vs: sf<vs ( F: r -- ) ( V: v -- v' ) \ Floats: is v less than r?
op< sv: sf<sv ( F: r -- ) ( V: v -- v' ) \ Floats: is r less than v?
op> vv: sf>v ( V: v1 v2 -- v3 ) \ Floats: is v1 greater than v2?
op> vs: sf>vs ( F: r -- ) ( V: v -- v' ) \ Floats: is v greater than r?
op> sv: sf>sv ( F: r -- ) ( V: v -- v' ) \ Floats: is r greater than v?
op<= vv: sf<=v ( V: v1 v2 -- v3 ) \ Floats: is v1 at most v2?
op<= vs: sf<=vs ( F: r -- ) ( V: v -- v' ) \ Floats: is v at most r?
op<= sv: sf<=sv ( F: r -- ) ( V: v -- v' ) \ Floats: is r at most v?
op>= vv: sf>=v ( V: v1 v2 -- v3 ) \ Floats: is v1 at least v2?
op>= vs: sf>=vs ( F: r -- ) ( V: v -- v' ) \ Floats: is v at least r?
op>= sv: sf>=sv ( F: r -- ) ( V: v -- v' ) \ Floats: is r at least v?
opnegate v: sfnegatev ( V: v -- v' ) \ Floats: v with its sign changed.
opabs v: sfabsv ( V: v -- v' ) \ Floats: the absolute value of v.
