\ Put the compiler that the seed made in charge, and point it at the ROM.

internals private-wordlist !
user-space this-space !          seed-end-address @ dp !  resident-start dp-limit !
kernel-end runtime-space !       near-start runtime-space cell+ !
near-start near-space !          services-start near-space cell+ !
console-free console-space !     base-stack-floor console-space cell+ !
resident-used @ resident-space ! window-start 1- resident-space cell+ !
window-start paged-space !       window-start /page + 1- paged-space cell+ !
first-code-page code-page !
paged

\ The ROM is compiled for size: only words about as short as a call are inlined.
inlining on  9 short-size !  14 loop-size !

' name, 'seed-name !  ' literal, 'seed-literal !
swap-headers
$0102 search-order !  $0300 search-order cell+ !    \ FORTH, INTERNALS, and last the seed's words
