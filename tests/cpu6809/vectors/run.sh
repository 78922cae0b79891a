#!/bin/sh
# Runs the tool in $1 on the file that FORTHREX_CPU_VECTORS names, which may be gzipped.
if [ -z "${FORTHREX_CPU_VECTORS:-}" ]; then
  echo "skipped: set FORTHREX_CPU_VECTORS to a file of 6809 bus traces"
  exit 77
fi
gzip -cdf -- "$FORTHREX_CPU_VECTORS" | "$1" -
