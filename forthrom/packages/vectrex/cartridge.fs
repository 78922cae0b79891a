\ What an exported game's header holds. Until then it is only noted.

private
20 constant longest-title
longest-title 1+ buffer: header-title   \ a counted string; empty for the default
variable header-music                   \ 0 for the default

public
: cartridge-title ( c-addr u -- ) \ Set the title of the exported cartridge, up to 20 characters.
  dup longest-title u> -18 and fail" a cartridge's title has at most 20 characters"
  dup header-title c!  0 ?do dup i + c@ glyph header-title 1+ i + c! loop drop ;

: cartridge-music ( tune -- ) \ Set the tune that plays with the exported cartridge's title.
  header-music ! ;
