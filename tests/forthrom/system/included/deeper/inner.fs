10 loaded +!
