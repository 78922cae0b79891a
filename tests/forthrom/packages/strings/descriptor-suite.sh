#!/bin/sh
# Runs the regular-expression tests of Anding/descriptor-based-strings against this matcher,
# from the checkout that FORTHREX_STRINGS_SUITE names.
cli=$1
if [ -z "${FORTHREX_STRINGS_SUITE:-}" ]; then
  echo "skipped: set FORTHREX_STRINGS_SUITE to a checkout of Anding/descriptor-based-strings"
  exit 77
fi
cases=$(grep '^T{' "$FORTHREX_STRINGS_SUITE/testing_regex.f") || exit 1
total=$(printf '%s\n' "$cases" | grep -c .)
output=$("$cli" forth --max-cycles 1000000000 "$FORTHREX_STRINGS_SUITE/ttester.f" \
  -e 'needs strings' -e "$cases" -e 'cr #errors @ 0 .r') || exit 1
failed=$(printf '%s\n' "$output" | tail -n 1)
[ "$failed" = 0 ] || printf '%s\n' "$output"
echo "$((total - failed)) passed, $failed failed"
[ "$failed" = 0 ]
