\ The File-Access word set. The files are the host's, at the far end of the serial line.

package files
include requests.fs
include opening.fs
include contents.fs
include including.fs

private
: start ( -- ) open-files off ;
' start on-load
end-package
