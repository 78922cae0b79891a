\ Reading and writing an open file.

private
: begin-at-position ( fileid count operation -- )
  2>r dup >r file-name r> file.position 2@ 2r> begin-request ;

: advance ( ud ior fileid -- ior ) over if drop nip nip else swap >r file.position 2! r> then ;

: fetch ( c-addr u fileid operation -- n ior ) \ n is negative at the end of the file.
  {: buffer size file operation :}
  file may-read allows? 0= if -1 io-error exit then
  file size longest-transfer umin operation begin-at-position  0 send-cell
  buffer size take-reply >r  file advance  r> swap ;

: store ( c-addr u fileid -- ior )
  dup >r 0 to-write begin-at-position send-record  plain-reply r> advance ;

\ What SOURCE-ID gives can be read too: the lines that READ-LINE takes are not interpreted.
: source-file? ( fileid -- flag ) dup 0> swap source# @ = and ;
: take-source-line ( c-addr u1 -- u2 flag ior )
  ?main-task  'L' request source# @ send-cell line# @ 1+ send-cell  receive-record allow-alarm
  dup -1 = if drop 0 false 0 exit then
  1 line# +!  dup 0< if drop 0 false io-error else true 0 then ;

public
: read-file ( c-addr u1 fileid -- u2 ior ) \ Read up to u1 bytes; u2 is less at the end of the file.
  {: buffer size file :}
  0 begin
    buffer over +  size 2 pick -  file to-read fetch  ?dup if nip exit then
    tuck + swap longest-transfer <
  until 0 ;

: read-line ( c-addr u1 fileid -- u2 flag ior ) \ Read a line, or u1 bytes of it; false at the end.
  dup source-file? if drop take-source-line exit then
  to-read-line fetch >r  dup 0 max swap 0>= r> ;

: write-file ( c-addr u fileid -- ior ) \ Write u bytes.
  {: file :}
  file may-write allows? 0= if 2drop io-error exit then
  begin dup while
    2dup longest-transfer umin dup >r file store  r> swap ?dup if nip nip nip exit then  /string
  repeat nip ;

: write-line ( c-addr u fileid -- ior ) \ Write u bytes and a line feed.
  dup >r write-file ?dup if rdrop else s\" \n" r> write-file then ;

: file-position ( fileid -- ud ior ) \ Where the next byte will be read or written.
  dup file-link if file.position 2@ 0 else drop 0 0 io-error then ;
: reposition-file ( ud fileid -- ior ) \ Go to a position in a file.
  dup file-link if file.position 2! 0 else drop 2drop io-error then ;

: file-size ( fileid -- ud ior ) \ The bytes in a file.
  dup file-link 0= if drop 0 0 io-error exit then
  0 open-to-read begin-at-position  0 send-cell  plain-reply ;
: resize-file ( ud fileid -- ior ) \ Cut a file short, or lengthen it with zeros.
  dup may-write allows? 0= if drop 2drop io-error exit then
  -rot 2>r file-name 2r> 0 to-resize begin-request  0 send-cell  plain-reply nip nip ;
: flush-file ( fileid -- ior ) \ Nothing: each write has reached the host before it returns.
  file-link 0= io-error and ;
