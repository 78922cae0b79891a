\ The packages, each after those that it uses.
