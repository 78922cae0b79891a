\ Wordlists and the search order. A wordlist is a number from 1 to 255, kept in each header.

private
variable rom-wordlists    \ those above this number have no words in ROM
create one-wordlist 0 ,

: #order ( -- n ) 0 begin dup search-order + c@ while 1+ repeat ;

: find-in ( c-addr u wid -- nt | 0 ) one-wordlist c!  one-wordlist find-in-order ;

: header-in ( c-addr u wid -- nt ) \ A header in a given wordlist. It does not become the latest word.
  >r new-header  r> over h.wordlist hc!  dup link-name ;

: found-as ( nt -- xt 1 | xt -1 )
  dup name>xt swap dup special? 0= if drop -1 exit then
  h.compiler h@ 2dup = state @ or if nip 1 else drop -1 then ;

public
: wordlist ( -- wid ) \ Make an empty wordlist.
  #wordlists @ 255 = -8 and s" too many wordlists" fail  1 #wordlists +!  #wordlists @ ;

: get-current ( -- wid ) \ The wordlist that new words go to.
  current-wordlist @ ;
: set-current ( wid -- ) \ Send new words to a wordlist.
  current-wordlist ! ;

: get-order ( -- widn ... wid1 n ) \ The search order; wid1 is searched first.
  #order dup begin dup while 1- dup search-order + c@ -rot repeat drop ;

: set-order ( widn ... wid1 n -- ) \ Set the search order; -1 gives the least one.
  dup -1 = if drop forth-wordlist dup 2 then
  dup most-order u> -49 ?throw  0 over search-order + c!  search-order swap bounds ?do i c! loop ;

: >order ( wid -- ) \ Search a wordlist before the others.
  >r get-order r> swap 1+ set-order ;
: also ( -- ) \ Copy the first wordlist of the search order.
  search-order c@ dup 0= -50 ?throw >order ;
: previous ( -- ) \ Drop the first wordlist of the search order.
  get-order dup 0= -50 ?throw  nip 1- set-order ;
: only ( -- ) \ Search only the Forth wordlist.
  -1 set-order ;
: definitions ( -- ) \ Send new words to the first wordlist of the search order.
  search-order c@ set-current ;

private
: context! ( wid -- ) #order if search-order c! else >order then ;

public
: forth ( -- ) \ Put the Forth wordlist in place of the first of the search order.
  forth-wordlist context! ;

private
: vocabulary-action ( addr -- ) @ context! ;

public
: vocabulary ( "name" -- ) \ Define a word that puts a new wordlist in place of the first.
  wordlist create dup ,  ['] vocabulary-action set-does>  latest @ data!  wordlist-kind latest @ kind! ;

: search-wordlist ( c-addr u wid -- 0 | xt 1 | xt -1 ) \ Look in one wordlist; 1 means immediate.
  find-in dup if found-as then ;

: find ( c-addr -- c-addr 0 | xt 1 | xt -1 ) \ Look for a counted string; 1 means immediate.
  dup count find-name ?dup if nip found-as else 0 then ;
