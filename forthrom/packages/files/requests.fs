\ Asking the host. It keeps no file open: each request has the file's name and position.
\ docs/serial-line.md gives the bytes.

private
0 constant open-to-read   1 constant open-to-write   2 constant to-create
3 constant to-read        4 constant to-read-line    5 constant to-write
6 constant to-resize      7 constant to-delete       8 constant to-rename
9 constant to-ask-status  10 constant to-locate

-37 constant io-error
16384 constant longest-transfer   \ a record's length must stay positive

\ A file is known by its name, and by the source that named it, beside which the host looks first.
: naming-source ( -- source ) buffered 2@ drop ;

\ Send all but the last record of a request.
: begin-request ( c-addr u source ud count operation -- )
  ?main-task  'F' request send-cell  >r rot send-cell send-cell send-cell r> send-cell send-record ;

\ The reply's record goes to a buffer. Its length is negative if there is none.
: take-reply ( c-addr u -- ud ior n )
  2>r receive-cell receive-cell receive-cell 2r> receive-record allow-alarm ;

: plain-reply ( -- ud ior ) 0 0 take-reply drop ;

\ An operation that needs nothing but a name.
: ask-by-name ( c-addr u operation -- ud ior )
  >r naming-source 0 0 0 r> begin-request  0 send-cell  plain-reply ;
