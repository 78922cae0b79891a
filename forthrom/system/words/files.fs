\ Source files, which the host serves line by line.

private
: file-source ( c-addr u -- source )
  dup 0= -16 ?throw  2dup buffered 2@ drop open-source
  dup 0> if nip nip else if -37 else -38 then throw-about then ;

public
: included ( i*x c-addr u -- j*x ) \ Interpret a file, found from the one that names it.
  file-source include-source ;
: required ( i*x c-addr u -- j*x ) \ INCLUDED, unless the file has been already.
  file-source dup seen? if drop else include-source then ;
: include ( i*x "name" -- j*x ) \ Interpret a file, found from the one that names it.
  parse-name included ;
: require ( i*x "name" -- j*x ) \ INCLUDE, unless the file has been already.
  parse-name required ;
