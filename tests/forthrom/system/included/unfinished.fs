: open 1 2
