20 allocate throw constant early   s" kept" early swap move
: main
  early 4 type  100 allocate throw  200 resize throw free throw
  -1 allocate . drop  early free . ;
