#!/bin/sh
# mame.sh CLI BIOS: plays an exported 64 KiB game in MAME, with that BIOS and with the original if
# FORTHREX_BIOS names it. FORTHREX_MAME names the emulator.
cli=$1
if [ -z "${FORTHREX_MAME:-}" ]; then
  echo "skipped: set FORTHREX_MAME to the mame program"
  exit 77
fi
game=$(dirname "$0")/banked.fs
scratch=$(mktemp -d) || exit 1
trap 'rm -r "$scratch"' EXIT
"$cli" build "$game" -o "$scratch/game.bin" --strict --trial-frames 150 || exit 1
expected=$("$cli" forth "$game" -e 'probe u.') || exit 1
mkdir "$scratch/vectrex"
cat >"$scratch/watch.lua" <<'LUA'
emu.register_stop(function()
  local memory = manager.machine.devices[":maincpu"].spaces["program"]
  print("result " .. memory:read_u16(0xC870) .. " " .. memory:read_u16(0xC872))
end)
LUA
for bios in "$2" ${FORTHREX_BIOS:+"$FORTHREX_BIOS"}; do
  cp "$bios" "$scratch/vectrex/exec_rom.bin"
  result=$(cd "$scratch" && SDL_VIDEODRIVER=dummy "$FORTHREX_MAME" vectrex -rompath . -cart game.bin \
    -video none -sound none -nothrottle -seconds_to_run 20 -autoboot_script watch.lua 2>&1 | grep '^result')
  echo "$bios: $result, and live $expected"
  [ "${result% *} " = "result $expected" ] && [ "${result##* }" -gt 100 ] || exit 1
done
