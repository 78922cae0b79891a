.( more) 7 constant seven
