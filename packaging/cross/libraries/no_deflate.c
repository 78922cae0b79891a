/* libzip names zlib's compressor, but Forthrex writes no archives. */
#include "zlib.h"

int deflateInit2_(z_streamp stream, int level, int method, int bits, int memory, int strategy,
                  const char* version, int size) {
  return Z_STREAM_ERROR;
}
int deflate(z_streamp stream, int flush) { return Z_STREAM_ERROR; }
int deflateEnd(z_streamp stream) { return Z_STREAM_ERROR; }
