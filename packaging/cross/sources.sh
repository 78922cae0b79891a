# Debian has these libraries only for Debian, so the other platforms compile them from its source
# packages. They are kept in $cache, and the system's own apt settings are left as they are.
# shellcheck shell=bash

cache=${FORTHREX_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/forthrex}
source_packages=(libsdl2 imgui freetype libzip fmtlib)

private_apt() {
  apt-get -qq -o Dir::Etc::SourceList="$cache/apt/sources.list" -o Dir::Etc::SourceParts=- \
    -o Dir::State::Lists="$cache/apt/lists" -o Dir::Cache="$cache/apt" \
    -o APT::Sandbox::User="$(id -un)" -o Acquire::Retries=3 "$@" >&2 </dev/null
}

# Prints a deb-src line for the Debian release that this machine uses. Its updates are left out,
# since not every mirror carries their sources.
source_lines() {
  # shellcheck disable=SC2016
  apt-get indextargets --format '$(ORIGIN) $(COMPONENT) $(REPO_URI) $(RELEASE)' |
    awk '$1 == "Debian" && $2 == "main" && $4 !~ /-/ { print "deb-src", $3, $4, "main" }' | sort -u
}

# Leaves each package's source in $cache/sources/NAME.
fetch_sources() {
  local package missing=()
  for package in "${source_packages[@]}"; do
    [[ -d $cache/sources/$package ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Fetching the sources of ${missing[*]}" >&2
  mkdir -p "$cache/apt/lists/partial" "$cache/sources"
  [[ -n $(source_lines) ]] || as_root apt-get update -qq
  source_lines >"$cache/apt/sources.list"
  private_apt update
  for package in "${missing[@]}"; do
    rm -rf "$cache/download"
    mkdir "$cache/download"
    (cd "$cache/download" && private_apt source --only-source --download-only "$package" &&
      dpkg-source --no-check --extract ./*.dsc tree >/dev/null)
    mv "$cache/download/tree" "$cache/sources/$package"
  done
  rm -rf "$cache/download"
}
