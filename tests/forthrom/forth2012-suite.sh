#!/bin/sh
# Runs Gerry Jackson's Forth 2012 test suite, from the checkout that FORTHREX_FORTH2012_SUITE names.
cli=$1
if [ -z "${FORTHREX_FORTH2012_SUITE:-}" ]; then
  echo "skipped: set FORTHREX_FORTH2012_SUITE to a checkout of gerryjackson/forth2012-test-suite"
  exit 77
fi
cd "$FORTHREX_FORTH2012_SUITE/src" || exit 1
scratch=$(mktemp -d) || exit 1
trap 'rm -r "$scratch"' EXIT
passed=0
failed=0
for name in coreplustest coreexttest doubletest exceptiontest facilitytest localstest memorytest \
  searchordertest stringtest toolstest blocktest filetest; do
  set -- 
  [ $name = blocktest ] && set -- -e 'needs blocks'
  earlier=
  [ $name = filetest ] && earlier=coreexttest.fth && set -- --files "$scratch" -e 'needs files'
  output=$(echo typed | "$cli" forth --max-cycles 4000000000 "$@" tester.fr core.fr utilities.fth \
    errorreport.fth $earlier $name.fth -e 'cr .( errors: ) total-errors @ #errors @ + .' 2>&1)
  if [ "$(printf '%s\n' "$output" | tail -n 1)" = "errors: 0 " ]; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "$name:"
    printf '%s\n' "$output" | grep -E 'INCORRECT|WRONG|\.f[a-z]*:[0-9]|errors:'
  fi
done
echo "$passed passed, $failed failed"
[ $failed = 0 ]
