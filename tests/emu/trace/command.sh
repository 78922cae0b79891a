#!/bin/sh
# command.sh CLI SAMPLES: uses `forthrex-cli test` and `run --input` as a person would.
set -eu
cli=$1
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cp "$2"/*.asm "$folder"
cp "$2"/version-1.trace "$folder/a.trace"
cd "$folder"

# gives STATUS ARGUMENT...: runs the program, with all that it prints in `out`.
gives() {
  expected=$1
  shift
  status=0
  "$cli" "$@" >out 2>&1 || status=$?
  [ "$status" = "$expected" ] || { echo "$*: status $status"; cat out; exit 1; }
}
holds() { grep -qF -- "$2" "$1" || { echo "$1 lacks: $2"; cat "$1"; exit 1; }; }

sed 's/C881 25 20/C881 25 21/' a.trace >'b<&>.trace'
printf 'forthrex-trace 1\ncartridge probe.asm\n5 jump\n' >c.trace

gives 1 test . --jobs 3 --junit report.xml --stats stats.json
holds out '1 passed, 2 failed'
holds out 'b<&>.trace:15: frame 8: "expect memory $C881" failed'
holds out 'c.trace:3: expected one of'
holds report.xml 'tests="3" failures="1" errors="1"'
holds report.xml 'name="./b&lt;&amp;&gt;.trace"'
holds stats.json '"segments"'
holds 'b<&>.failed.png' PNG

gives 0 test . --shard 1/3
holds out '1 passed, 0 failed'
gives 1 test . --shard 2/2 --pictures shots
holds out '0 passed, 1 failed'
holds 'shots/b<&>.failed.png' PNG
gives 0 test a.trace --shard 2/2
gives 2 test a.trace --shard 0/2
gives 2 test a.trace --jobs 0
gives 2 test
gives 1 test missing.trace
holds out 'missing.trace: '
gives 1 test a.trace --max-cycles 1000
holds out 'limit of 1000 cycles'

gives 0 test 'b<&>.trace' --update
cmp a.trace 'b<&>.trace'

gives 0 asm probe.asm -o probe.bin
gives 0 asm boot.asm -o boot.bin
gives 0 run probe.bin --kind flat+serial --bios boot.bin --frames 40 --input 'b<&>.trace'
holds out 'two'
gives 1 run probe.bin --bios boot.bin --frames 1 --input c.trace
holds out 'c.trace:3: '
