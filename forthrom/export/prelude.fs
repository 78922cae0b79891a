\ What follows is compiled as a part of the system, in spare pages.

internals forth-wordlist 2 set-order  base-package current-package !  private
' take-page 'spare-page !  new-page paged

public
true constant exporting   \ a source may ask if this is defined
