_forthrex() {
  local current=${COMP_WORDS[COMP_CWORD]}
  [[ $current == -* ]] || return
  mapfile -t COMPREPLY < <(compgen -W "$("$1" --help | grep -o -- '--[a-z-]*')" -- "$current")
}
complete -o default -F _forthrex forthrex
