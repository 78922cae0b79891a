\ PB6, the one line of the VIA that reaches the cartridge. It is high while it is an input, and
\ low while it is an output. It chooses the bank, and it is the EEPROM's only wire, so code that
\ lets it go low must be at the same address in both banks.

private
$d000 constant port-b   $d002 constant port-b-direction
$df constant line-low   $9f constant line-free   $40 constant line-bit

paged
[undefined] exporting [if] : both-banks ( -- ) ; [then]   \ an export copies the newest code

also assembler
: prepare-line, ( -- ) \ The BIOS may have left a 1 in the line's output bit. B changes.
  port-b direct ldb,  line-bit invert $ff and # andb,  port-b direct stb, ;
: pull-line, ( -- ) line-low # ldb,  port-b-direction direct stb, ;
: free-line, ( -- ) line-free # ldb,  port-b-direction direct stb, ;
: microseconds, ( u -- ) \ Wait at least so long, up to 850. B changes, but the carry does not.
  3 * 9 + 10 / # ldb,  begin, decb, eq until, ;
previous
