needs vectors
create xs 1 , 2 , 3 ,   create ys 4 , 5 , 6 ,
: main  xs 6 b@v  ys 6 b@v  w*v  10 w+vs  ys 6 b!v  ys ?  ys 4 + ? ;
