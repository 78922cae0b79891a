\ The constants of SHA-512 (FIPS 180-4): the first 64 bits of the fractions of the square roots of
\ the first 8 primes, and of the cube roots of the first 80.

private
: words64 ( "digits" -- ) \ Lay down the rest of the line.
  begin parse-name dup while 8 transient dup >r unhex r> 8 bytes, repeat 2drop ;

3600 room-in-page   \ with the code that reads them
table first-state
  words64 6a09e667f3bcc908  bb67ae8584caa73b  3c6ef372fe94f82b  a54ff53a5f1d36f1
  words64 510e527fade682d1  9b05688c2b3e6c1f  1f83d9abfb41bd6b  5be0cd19137e2179
end-table

table round-constants
  words64 428a2f98d728ae22  7137449123ef65cd  b5c0fbcfec4d3b2f  e9b5dba58189dbbc
  words64 3956c25bf348b538  59f111f1b605d019  923f82a4af194f9b  ab1c5ed5da6d8118
  words64 d807aa98a3030242  12835b0145706fbe  243185be4ee4b28c  550c7dc3d5ffb4e2
  words64 72be5d74f27b896f  80deb1fe3b1696b1  9bdc06a725c71235  c19bf174cf692694
  words64 e49b69c19ef14ad2  efbe4786384f25e3  0fc19dc68b8cd5b5  240ca1cc77ac9c65
  words64 2de92c6f592b0275  4a7484aa6ea6e483  5cb0a9dcbd41fbd4  76f988da831153b5
  words64 983e5152ee66dfab  a831c66d2db43210  b00327c898fb213f  bf597fc7beef0ee4
  words64 c6e00bf33da88fc2  d5a79147930aa725  06ca6351e003826f  142929670a0e6e70
  words64 27b70a8546d22ffc  2e1b21385c26c926  4d2c6dfc5ac42aed  53380d139d95b3df
  words64 650a73548baf63de  766a0abb3c77b2a8  81c2c92e47edaee6  92722c851482353b
  words64 a2bfe8a14cf10364  a81a664bbc423001  c24b8b70d0f89791  c76c51a30654be30
  words64 d192e819d6ef5218  d69906245565a910  f40e35855771202a  106aa07032bbd1b8
  words64 19a4c116b8d2d0c8  1e376c085141ab53  2748774cdf8eeb99  34b0bcb5e19b48a8
  words64 391c0cb3c5c95a63  4ed8aa4ae3418acb  5b9cca4f7763e373  682e6ff3d6b2b8a3
  words64 748f82ee5defb2fc  78a5636f43172f60  84c87814a1f0ab72  8cc702081a6439ec
  words64 90befffa23631e28  a4506cebde82bde9  bef9a3f7b2c67915  c67178f2e372532b
  words64 ca273eceea26619c  d186b8c721c0c207  eada7dd6cde0eb1e  f57d4f7fee6ed178
  words64 06f067aa72176fba  0a637dc5a2c898a6  113f9804bef90dae  1b710b35131c471b
  words64 28db77f523047d84  32caab7b40c72493  3c9ebe0a15c9bebc  431d67c49c100d4c
  words64 4cc5d4becb3e42b6  597f299cfc657e2a  5fcb6fab3ad6faec  6c44198c4a475817
end-table
