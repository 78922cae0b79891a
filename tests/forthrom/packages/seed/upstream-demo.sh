#!/bin/sh
# Runs seedForthDemo.seedsource from the checkout of uho/preForth that FORTHREX_PREFORTH names.
# Its tester prints a dot for each test, and a message after one that fails.
cli=$1
if [ -z "${FORTHREX_PREFORTH:-}" ]; then
  echo "skipped: set FORTHREX_PREFORTH to a checkout of uho/preForth at commit 13479ac"
  exit 77
fi
source=$FORTHREX_PREFORTH/preForth/seedForthDemo.seedsource
tokens=$(mktemp) || exit 1
trap 'rm -f "$tokens"' EXIT
"$cli" seed tokenize "$source" -o "$tokens" || exit 1
output=$("$cli" seed run "$tokens" --max-cycles 1000000000) || exit 1
dots=$(grep '^t{' "$source" | sed 's/.*/./' | tr -d '\n')
if [ "$(printf '%s' "${output#*testing}" | tr -d '\n')" != "${dots}done" ]; then
  printf '%s\n' "$output"
  exit 1
fi
echo "${#dots} passed, 0 failed"
