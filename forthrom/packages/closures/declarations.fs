\ Declarations of typed locals: the list of names after {: or [{: or <{: .

paged private
variable #declared   variable #blank

: declare ( c-addr u flavour -- )
  dup blank and if 1 #blank +! then  1 #declared +!  typed-header ;

: ending? ( c-addr u -- c-addr u flag ) 2dup 2 min s" :}" same-name? ;

: ?name ( c-addr u -- c-addr u )
  s" ;" token? >r  s" ;]" token? >r  s" ;>" token? r> or r> or
  -22 and fail" the list of locals has no end" ;

: interpret-brackets ( i*x "text ]" -- j*x )
  state off  begin next-token s" ]" token? 0= while recognize perform repeat 2drop  state on ;

: declare-next ( c-addr u bits "name" -- ) \ A name, or a definer and then a name.
  >r 2dup definers find-in ?dup if
    data@ r> or >r 2drop  next-word ending? -16 ?throw
  then ?name r> declare ;

: skip-comment ( "text" -- c-addr u ) begin next-token ending? 0= while 2drop repeat ;

: declare-list ( "names" -- c-addr u ) \ Give the word that ends the list, which starts with :} .
  #declared off  #blank off  0 >r
  begin next-word ending? 0= while
    s" --" token? if 2drop rdrop skip-comment exit then
    s" |" token? if 2drop rdrop blank >r else
    s" [" token? if 2drop interpret-brackets else r@ declare-next then then
  repeat rdrop ;

: each-local ( nt n xt -- ) \ Run xt ( nt -- ) on n locals, from the newest back.
  {: nt n xt :}  n 0 ?do nt xt execute  nt h.link h@ to nt loop ;

: push-cells, ( u -- ) 2/ 0 ?do postpone >r loop ;
: push-zeros, ( u -- ) 2/ 0 ?do 0 literal, postpone >r loop ;

: push-value, ( nt -- ) \ Move a local's first value to the return stack.
  dup blank flavour? if local-bytes push-zeros, exit then
  dup type@ float-type = if local-bytes push-zeros,  rdepth @ frame-address, f!, exit then
  dup type@ double-type = if postpone swap then  dup narrow,  local-bytes push-cells, ;

: bind ( nt -- ) dup push-value, claim-frame ;

public
: {: ( i*x "arguments | others -- comment :}" -- ) \ Declare locals, which may be typed.
  declare-list s" :}" same-name? 0= -22 and fail" {: must end with :}"
  visible-locals @ #declared @ ['] bind each-local ; directive
