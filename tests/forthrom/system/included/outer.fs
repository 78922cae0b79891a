1 loaded +!
include deeper/inner.fs
