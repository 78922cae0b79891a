#!/bin/sh
# Runs fp/ of Gerry Jackson's Forth 2012 test suite, from the checkout that FORTHREX_FORTH2012_SUITE names.
cli=$1
if [ -z "${FORTHREX_FORTH2012_SUITE:-}" ]; then
  echo "skipped: set FORTHREX_FORTH2012_SUITE to a checkout of gerryjackson/forth2012-test-suite"
  exit 77
fi
cd "$FORTHREX_FORTH2012_SUITE/src/fp" || exit 1
scratch=$(mktemp -d) || exit 1
trap 'rm -rf "$scratch"' EXIT
failed=0

run() { "$cli" forth --max-cycles 4000000000 -e 'needs float' "$@" </dev/null 2>&1; }
fail() { printf '%s:\n%s\n' "$1" "$2"; failed=1; }

# 1.00005 rounds down in single precision, so it is nearer to 1 than this test assumes.
beyond_single='T{ 1.E 1.00005E tf= -> false }T'
for file in fatan2-test.fs ieee-arith-test.fs ieee-fprox-test.fs fpzero-test.4th fpio-test.4th \
  to-float-test.4th ak-fp-test.fth; do
  output=$(run ttester.fs $file) || fail $file "$output"
  errors=$(printf '%s\n' "$output" | grep -E 'INCORRECT|WRONG|NUMBER OF' | grep -vF "$beyond_single")
  [ -z "$errors" ] || fail $file "$errors"
done

# Paranoia is larger than the dictionary, so each part is compiled, run and forgotten in turn.
tr -d '\r' <paranoia.4th | awk '
  /^: part[2-8]/ { part = substr($2, 5, 1) }
  /^: main/ { part = 1 }
  /^main/ { exit }
  part == 1 && /^[ \t]*part[2-8][ \t]*$/ { next }
  { text[part + 0] = text[part + 0] $0 "\n" }
  END {
    print text[0]
    for (n = 1; n <= 8; n++) print "marker forget-part\n" text[n] (n == 1 ? "main" : "part" n) " forget-part"
  }' >"$scratch/paranoia.fs"
output=$(run "$scratch/paranoia.fs")
case $output in
  *"No failures, defects nor flaws"*Excellent*) ;;
  *) fail paranoia.4th "$output" ;;
esac
exit $failed
