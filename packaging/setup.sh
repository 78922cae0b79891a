# Shared by ./run, ./check and .ci/run, which set $root. Progress goes to standard error.
# shellcheck shell=bash

build_packages=(g++ cmake ninja-build pkg-config doctest-dev libcli11-dev libedit-dev libfmt-dev
  libimgui-dev libsdl2-dev libstb-dev libzip-dev nlohmann-json3-dev python3
  python3-glad libfreetype-dev fonts-dejavu-core libgl1-mesa-dri)
test_packages=(retroarch-dev xvfb xauth xdotool)

as_root() {
  if ((EUID == 0)); then
    "$@" >&2 </dev/null
  else
    sudo "$@" >&2 </dev/null
  fi
}

# install_packages NAME...: installs those that are missing. Without dpkg, CMake reports what is.
install_packages() {
  command -v dpkg-query >/dev/null || return 0
  local package missing=()
  for package; do
    [[ $(dpkg-query -W -f='${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)) && ! command -v sudo >/dev/null; then
    echo "Some packages are missing. As root, run: apt-get install ${missing[*]}" >&2
    return 1
  fi
  echo "Installing ${missing[*]}" >&2
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o DPkg::Lock::Timeout=600 -o Acquire::Retries=3 "${missing[@]}"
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

cores() { echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)}"; }

# warn_of_first_build PROGRAM SECONDS: the seconds are a rough figure for its processor time.
warn_of_first_build() {
  [[ ! -x $root/build/$1 ]] || return 0
  local count
  count=$(cores)
  # The ROMs are made on one core, and much waits for them.
  echo "The first build takes about $((($2 / count + 75) / 60)) min on $count core(s)." \
    "Later runs start at once." >&2
}

# build [TARGET...]
build() {
  cmake --build "$root/build" --parallel "$(cores)" ${1:+--target} "$@" >&2 </dev/null
}

# run_tests [CTEST_ARGUMENT...]
run_tests() {
  ctest --test-dir "$root/build" --parallel "$(cores)" --output-on-failure --no-tests=error \
    --timeout 600 "$@"
}
