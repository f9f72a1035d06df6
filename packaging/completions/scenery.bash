# shellcheck shell=bash
# Completion for scenery. It asks the program for its commands, options and keys, so it is never out of date.

_scenery() {
    local word=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]} choices=''
    if ((COMP_CWORD == 1)); then
        choices="$(scenery --help | sed -n 's/^  \([a-z]*\) .*/\1/p') --help --version"
    elif [[ $word == -* ]]; then
        choices=$(scenery "$command" --help 2>/dev/null | grep -oE -- '--[a-z][a-z-]*' | sort -u)
    elif [[ $command == config ]] && ((COMP_CWORD == 2)); then
        choices='list get set reset'
    elif [[ $command == shell ]] && ((COMP_CWORD == 2)); then
        choices='bash zsh fish'
    elif [[ $command == pin ]] && ((COMP_CWORD == 2)); then
        choices='icon backdrop list export import'
    elif [[ $command =~ ^(choose|reroll|unpin)$ ]] && ((COMP_CWORD == 2)); then
        choices='icon backdrop'
    elif [[ $command == config ]] && ((COMP_CWORD == 3)); then
        choices=$(scenery config list 2>/dev/null | cut -d= -f1)
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _scenery scenery
