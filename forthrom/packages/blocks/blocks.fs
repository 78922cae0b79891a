\ The Block word set.

package blocks
include store.fs
include buffers.fs
include loading.fs

private
: start ( -- ) start-store start-buffers start-loading ;
' start on-load
end-package
