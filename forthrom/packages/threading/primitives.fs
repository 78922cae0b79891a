\ A cell of a list names a primitive, or a threaded word of the same kind. Primitives are made when
\ they are first needed, after the definition that needs them, so only those in use take room.
\
\ Each has a header with the name of the word that it stands for, whose name token is its setter.
\ Until its code is made, its data is the last cell that names it, and each such cell holds the one before.

private
16 constant threaded-primitive-kind
wordlist constant indirect-primitives
wordlist constant direct-primitives
variable indirect?

: by-model ( indirect direct -- x ) indirect? @ if drop else nip then ;
: primitives ( -- wid ) indirect-primitives direct-primitives by-model ;
: next, ( -- ) indirect? @ if indirect-next, else direct-next, then ;

: new-primitive ( nt1 -- nt2 )
  dup name>string primitives header-in  tuck h.setter h!  threaded-primitive-kind over kind! ;

: primitive ( nt1 -- nt2 )
  dup name>string primitives find-in ?dup if 2dup h.setter h@ = if nip exit then drop then
  new-primitive ;

: primitive, ( nt -- )
  primitive dup h.code h@ ?dup if nip , else here over data@ , swap data! then ;

: template? ( nt -- flag ) h.wordlist hc@ templates = ;

: copy-template ( nt -- )
  dup h.page hc@ swap dup h.code h@ swap h.size h@ bounds do i over page-c@ c, loop drop ;

: plain-data? ( nt -- flag ) \ Is it a data word that the native compiler handles by itself?
  optimizer@ dup ['] value, = over ['] created, = or swap ['] defer, = or ;

: native-code, ( nt -- ) \ A graph of that word alone, and with no exit.
  push-definition  dup return-effect 3 and cells rdepth !  use-name generate  pop-definition ;

: open-coded? ( nt -- flag ) \ Lay down its native code, unless that calls anything or needs IP.
  dup kind@ primitive-kind =  over fixed-value? or  over optimizer@ ['] value, = or
  over kind@ created-kind = if over name>xt 3 + @ ['] noop = or then
  0= if drop false exit then
  here swap  calls-made off  y-reserved on  native-code,  y-reserved off
  calls-made @ if here - allot false else drop true then ;

assembler-words >order
: save-ip, ( -- ) y pshs, ;
: restore-ip, ( -- ) y puls, ;
: push-skip, ( -- ) indirect-skip direct-skip by-model # ldx,  x pshs, ;
previous

: bare-call, ( nt -- )
  dup optimizer@ if name>xt op-ldx immediate,  execute-x jsr, else word-call, then ;

: call-primitive, ( nt -- )
  save-ip,  dup flags@ reach-bits and if push-skip, bare-call, 2 leas, else bare-call, then
  restore-ip, ;

: code-for ( nt -- )
  dup template? if copy-template else dup open-coded? if drop else call-primitive, then then ;

: make-primitive ( nt -- )
  here over h.code h!  indirect? @ if here cell+ , then
  dup h.setter h@ code-for next,  here over h.code h@ - over h.size h!
  dup h.code h@ swap data@ begin ?dup while dup @ >r over swap ! r> repeat drop ;

: wanted? ( nt -- flag ) dup kind@ threaded-primitive-kind = swap h.code h@ 0= and ;

: make-primitives ( -- ) \ Those that the definition has asked for.
  native-model
  last-header @ begin dup this-name @ <> while
    dup wanted? if dup make-primitive then  h.previous h@
  repeat drop ;
