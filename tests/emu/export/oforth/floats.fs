\ Far more floats than the console has room for, while one is kept.
needs vectrex  needs oforth  oforth

: check ( x1 x2 -- ) <> if 1 throw then ;
0 value total   0 value turns
: step  total 0.5 + ->total  turns 1 + ->turns  total 2 * >integer turns check ;
forth
: main begin _Wait_Recal step again ;
