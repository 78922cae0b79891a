\ Selectors. At run time a selector is the hash of its name. If another name has that hash,
\ it takes the next free one, so there are no collisions.

private
: fit ( u -- selector ) $0eff and ;   \ the high byte is the offset of one of eight threads

: hash ( c-addr u -- selector ) 0 -rot bounds ?do 37 * i c@ >upper + loop  dup 9 lshift xor fit ;

: taken? ( nt selector -- flag ) \ By another name?
  hash-owner dup if name>string rot name>string same-name? 0= else nip then ;

: claim-hash ( nt -- selector )
  dup name>string hash  begin 2dup taken? while $100 or 1+ fit repeat
  tuck file-key selector-keys header-in data! ;

: compile-send ( nt "receiver" -- ) data@ send, ;

: new-selector ( c-addr u -- nt )
  note-undo  make-header >r  r@ ['] send stub  r@ claim-hash selector-kind r@ describe
  nameless dup ['] compile-send stub  r@ over data!  name>xt set-compiler  r> ;

: declared ( c-addr u -- selector )
  2dup find-name dup selector-kind is-a? if nip nip else drop new-selector then  data@ ;

: not-selector ( nt -- ) name>string no-method fail-about" not a selector" ;
: parse-selector ( "name" -- selector )
  parse-nt dup selector-kind is-a? 0= if not-selector then  data@ ;

: selector-next? ( -- flag ) \ Is the next name a selector, or meant as one?
  >in @ parse-name rot >in !
  2dup find-name selector-kind is-a? -rot  dup if + 1- c@ ':' = else nip then  or ;

: deferred, ( "selector" -- ) parse-selector late-send, ;
: either-defer, ( -- ) selector-next? if deferred, else postpone defer then ;

public
: selector ( "name" -- ) \ Declare a selector: a word that sends a message to the receiver after it.
  next-name declared drop ;

: defer: ( i*x object "selector" -- j*x ) \ Send a message, finding the method at run time.
  depth 1 < -4 ?throw  parse-selector late-send ;  ' deferred, set-compiler
: defer ( i*x object "selector" -- j*x ) \ DEFER: before a selector; otherwise the standard word.
  selector-next? if ['] defer: execute else defer then ;  ' either-defer, set-compiler
