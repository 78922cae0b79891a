# What packaging/web and packaging/windows share. They set $root, and $port to their own name.
# shellcheck shell=bash
source "$root/packaging/setup.sh"
source "$root/packaging/cross/sources.sh"

cross=$root/packaging/cross
out=$root/build-$port
cross_packages=("${build_packages[@]}" dpkg-dev libharfbuzz-bin)
toolchain=(-G Ninja --log-level=WARNING --toolchain "$cross/$port/toolchain.cmake")

# Sets $prefix to a folder with the third-party libraries. They are built once for each recipe.
build_libraries() {
  local recipe
  recipe=$(cat "$cross"/libraries/* "$cross/$port/toolchain.cmake" | cksum)
  prefix=$cache/$port-${recipe%% *}
  [[ ! -d $prefix ]] || return 0
  fetch_sources
  echo "Building the libraries for $port, once, into $cache" >&2
  local work=$cache/$port-work
  # CMake refuses a build folder that another checkout has left.
  grep -qsx "CMAKE_HOME_DIRECTORY:INTERNAL=$cross/libraries" "$work/CMakeCache.txt" || rm -rf "$work"
  cmake -S "$cross/libraries" -B "$work" "${toolchain[@]}" -DSOURCES="$cache/sources" \
    -DCMAKE_BUILD_TYPE=Release -DCMAKE_{C,CXX}_FLAGS_RELEASE=-O1 >&2
  cmake --build "$work" --parallel "$(cores)" >&2
  cmake --install "$work" --prefix "$work/installed" >&2
  mv "$work/installed" "$prefix"
  rm -rf "$work"
}

# cross_build TARGET...: the ROMs are made by running programs, so they come from the native build.
cross_build() {
  build_libraries
  configure
  build roms
  PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig cmake -S "$root" -B "$out" "${toolchain[@]}" \
    -DCMAKE_FIND_ROOT_PATH="$prefix" -DCMAKE_PREFIX_PATH="$prefix" -DFORTHREX_TESTS=OFF \
    -DFORTHREX_NATIVE_BUILD="$root/build" >&2
  cmake --build "$out" --parallel "$(cores)" --target "$@" >&2
}

# write_licences [PACKAGE...]: prints ours, and those of the libraries and the font.
write_licences() {
  local package
  {
    cat "$root/LICENSE"
    for package in "${source_packages[@]}"; do
      printf '\n==== %s ====\n' "$package"
      cat "$cache/sources/$package/debian/copyright"
    done
    for package in libcli11-dev nlohmann-json3-dev libstb-dev fonts-dejavu-core "$@"; do
      printf '\n==== %s ====\n' "$package"
      cat "/usr/share/doc/$package/copyright" 2>/dev/null || echo "See the Debian package."
    done
  }
}

# copy_fonts FOLDER: the app's three, cut down to the scripts and symbols that it shows.
copy_fonts() {
  local font
  mkdir -p "$1"
  for font in DejaVuSans DejaVuSansMono DejaVuSans-Bold; do
    hb-subset --unicodes=20-17f,391-3c9,400-45f,2010-203a,2190-22ff,2500-25ff --layout-features= \
      --output-file="$1/$font.ttf" "/usr/share/fonts/truetype/dejavu/$font.ttf"
  done
}
