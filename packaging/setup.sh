# Shared by ./run, ./check and .ci/run, which set $root. Progress goes to standard error.
# shellcheck shell=bash

build_packages=(g++ cmake ninja-build pkg-config doctest-dev libcli11-dev libedit-dev libfmt-dev
  libimgui-dev libsdl2-dev libstb-dev libzip-dev nlohmann-json3-dev python3
  python3-glad libfreetype-dev fonts-dejavu-core libgl1-mesa-dri)
test_packages=(retroarch-dev xvfb xauth xdotool)

# install_packages NAME...: installs those that are missing. Without dpkg, CMake reports what is.
install_packages() {
  command -v dpkg-query >/dev/null || return 0
  local package missing=() as_root=()
  for package; do
    [[ $(dpkg-query -W -f='${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "Some packages are missing. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2 </dev/null
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# configure [CMAKE_ARGUMENT...]: does nothing if build/ is ready and there are no arguments.
configure() {
  if [[ ! -f $root/build/CMakeCache.txt ]]; then
    if command -v ninja >/dev/null; then set -- -G Ninja "$@"; fi
  elif (($# == 0)) && [[ -f $root/build/build.ninja || -f $root/build/Makefile ]]; then
    return 0
  fi
  cmake -S "$root" -B "$root/build" --log-level=WARNING "$@" >&2 </dev/null
}

cores() { nproc 2>/dev/null || getconf _NPROCESSORS_ONLN; }

# build [TARGET...]
build() {
  cmake --build "$root/build" --parallel "$(cores)" ${1:+--target} "$@" >&2 </dev/null
}

# run_tests [CTEST_ARGUMENT...]
run_tests() {
  ctest --test-dir "$root/build" --parallel "$(cores)" --output-on-failure --no-tests=error \
    --timeout 600 "$@"
}
