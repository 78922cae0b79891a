\ SHA-512 against NIST's examples, and Ed25519 against RFC 8032, section 7.1.
needs quid

64 buffer: got   64 buffer: wanted   64 buffer: pair   112 buffer: message   variable length
: bytes! ( c-addr1 u1 c-addr2 u2 addr -- ) dup >r 32 + unhex r> unhex ;
: ?got ( c-addr1 u1 c-addr2 u2 -- ) wanted bytes!  got 64 wanted 64 compare abort" wrong bytes" ;

s" " got sha512
s" cf83e1357eefb8bdf1542850d66d8007d620e4050b5715dc83f4a921d36ce9ce"
s" 47d0d13c5d85f2b0ff8318d2877eec2f63b931bd47417a81a538327af927da3e" ?got
s" abc" got sha512
s" ddaf35a193617abacc417349ae20413112e6fa4e89a97ea20a9eeee64b55d39a"
s" 2192992a274fc1a836ba3c23a3feebbd454d4423643ce80e2a9ac94fa54ca49f" ?got
s" abcdefghbcdefghicdefghijdefghijkefghijklfghijklmghijklmn" message swap move
s" hijklmnoijklmnopjklmnopqklmnopqrlmnopqrsmnopqrstnopqrstu" message 56 + swap move
message 112 got sha512
s" 8e959b75dae313da8cf4f72814fc143f8f7779c6eb9f7fa17299aeadb6889018"
s" 501d289e4900f7e4331b99dec4b5433ac7d329eeb6dd26545e96e55b874be909" ?got

: verified? ( -- flag ) message length @ pair 32 + got ed25519-verify ;
: ?key ( c-addr1 u1 c-addr2 u2 -- ) 2over pair unhex  pair ed25519-key  pair got 64 move  ?got ;
: ?signature ( c-addr1 u1 c-addr2 u2 -- )
  message length @ pair got ed25519-sign  ?got  verified? 0= abort" not verified" ;

s" 9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60"
s" d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a" ?key
s" " message unhex  0 length !
s" e5564300c360ac729086e2cc806e828a84877f1eb8e5d974d873e06522490155"
s" 5fb8821590a33bacc61e39701cf9b46bd25bf5f0595bbe24655141438e7a100b" ?signature

s" 4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb"
s" 3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c" ?key
s" 72" message unhex  1 length !
s" 92a009a9f0d4cab8720e820b5f642540a2b27b5416503f8fb3762223ebdb69da"
s" 085ac1e43e15996e458f3613d0f11d8c387b2eaeb4302aeeb00d291612bb0c00" ?signature

s" c5aa8df43f9f837bedb7442f31dcb7b166d38535076f094b85ce3a2e0b4458f7"
s" fc51cd8e6218a1a38da47ed00230f0580816ed13ba3303ac5deb911548908025" ?key
s" af82" message unhex  2 length !
s" 6291d657deec24024827e69c3abe01a30ce548a284743a445e3680d7db5ac3ac"
s" 18ff9b538d16f290ae67f760984dc6594a7c15e9716ed28dc027beceea1ec40a" ?signature

s" 833fe62409237b9d62ec77587520911e9a759cec1d19755b7da901b96dca3d42"
s" ec172b93ad5e563bf4932c70e1245034c35467ef2efd4d64ebf819683467e2bf" ?key
s" ddaf35a193617abacc417349ae20413112e6fa4e89a97ea20a9eeee64b55d39a"
s" 2192992a274fc1a836ba3c23a3feebbd454d4423643ce80e2a9ac94fa54ca49f" message bytes!  64 length !
s" dc2a4459e7369633a52b1bf277839a00201009a3efbf3ecb69bea2186c26b589"
s" 09351fc9ac90b3ecfdfbc7c66431e0303dca179c138ac17ad9bef1177331a704" ?signature

: flipped? ( addr -- flag ) dup c@ 1 xor over c!  verified?  swap dup c@ 1 xor swap c! ;
t{ message flipped?  got flipped?  got 40 + flipped? -> false false false }t

\ The same S plus the group's order, a key that is no point, and one that is not reduced.
s" f6081526c7f3c544d498bf69432bbf453dca179c138ac17ad9bef1177331a714" got 32 + unhex
t{ verified? -> false }t
wanted got 64 move
pair 32 + 32 erase  2 pair 32 + c!   t{ verified? -> false }t
pair 32 + 32 $ff fill                t{ verified? -> false }t
s\" s\" 1g\" pad unhex" -24 throws
