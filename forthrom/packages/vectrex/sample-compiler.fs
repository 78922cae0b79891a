\ Making samples. `forthrex-cli import` writes these words from a WAV file.

private
variable open-sample

: ?in-sample ( -- ) open-sample @ 0= -22 and fail" this belongs between SAMPLE and END-SAMPLE" ;

: >level ( c-addr -- char )
  count hex-digit swap c@ hex-digit  2dup or 0< -24 and fail" a level is two digits from 0 to F"
  swap 4 lshift or ;

public
: sample ( hertz "name" -- ) \ Start a sample, with so many levels a second, for PLAY-SAMPLE.
  1000 24000 ?range fail" a sample's rate is from 1000 to 24000 hertz"
  create read-only  here open-sample !  0 ,  >r 1500000. r@ 2/ m+ r> um/mod nip , ;

: levels" ( "digits<quote>" -- ) \ In a sample, levels: two hexadecimal digits each, from 80 to 7F.
  ?in-sample  '"' parse  dup 1 and -24 and fail" a level is two digits from 0 to F"
  dup 2/ unused u> -8 and fail" the sample is too large for the memory that is left"
  bounds ?do i >level c, 2 +loop ;

: end-sample ( -- ) \ End a sample.
  ?in-sample  here open-sample @ - 4 -  dup 0= -22 and fail" the sample has no levels"
  open-sample @ !  open-sample off ;
