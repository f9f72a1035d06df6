# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=bash

# Scenery gives this terminal the icon of the shell's folder. This hook serves bash and zsh.
# It only tells the service that the shell has moved, and does not wait for it.
_scenery_install() {
    _scenery_terminal='' _scenery_scheme=@SCHEME@ _scenery_folder='' _scenery_sender=''
    # A terminal that runs inside another, or was started from one, inherits that one's variables.
    [[ $- == *i* && -z ${TMUX-}${STY-}${ZELLIJ-}${INSIDE_EMACS-}${VIM_TERMINAL-}${NVIM-} ]] || return 0
    case ${TERM-} in
    alacritty | foot | foot-* | wezterm | xterm-ghostty | xterm-kitty) _scenery_terminal=other ;;
    konsole* | xterm*)
        if [[ -n ${XTERM_VERSION-}${VTE_VERSION-} ]]; then
            _scenery_terminal=other
        elif [[ -n ${KONSOLE_DBUS_SESSION-} && ${TERM_PROGRAM-konsole} == [Kk]onsole ]]; then
            _scenery_terminal=konsole
            case ${COLORFGBG-} in
            *';0') _scenery_scheme=dark ;;
            *';15') _scenery_scheme=light ;;
            esac
        fi
        ;;
    esac
    [[ $_scenery_terminal == konsole || ($_scenery_terminal == other && $_scenery_scheme != unknown) ]] || return 0
    # Now, because bash looks at the working folder whenever it searches the PATH, and that folder may hang.
    _scenery_sender=$(command -v dbus-send) && [[ $_scenery_sender == /* ]] || return 0

    if [[ -n ${ZSH_VERSION-} ]]; then
        autoload -Uz add-zsh-hook && add-zsh-hook precmd _scenery_prompt
    elif [[ ${PROMPT_COMMAND[*]-} != *_scenery_prompt* ]]; then
        # It comes last, and is an empty command in a child shell that inherits the variable but not the hook. Before "&&", the
        # status that it hands on to later commands is no error.
        # shellcheck disable=SC2016,SC2128,SC2178
        PROMPT_COMMAND=${PROMPT_COMMAND:+$PROMPT_COMMAND$'\n'}'${_scenery_sender:+_scenery_prompt} && :'
    fi
}

_scenery_tell() {
    "$_scenery_sender" --session --print-reply --reply-timeout=5000 --dest=org.kde.scenery /org/kde/scenery \
        org.kde.scenery.Terminals1.Follow "uint32:$$" "string:$_scenery_terminal" "string:$_scenery_scheme" || :
}

_scenery_prompt() {
    local _scenery_status=$?
    if [[ -n $_scenery_sender && $PWD != "$_scenery_folder" ]]; then
        _scenery_folder=$PWD
        if [[ -n ${ZSH_VERSION-} ]]; then
            # An instant prompt, as powerlevel10k has it, takes the standard streams from the terminal until the first prompt is done.
            (_scenery_tell >/dev/null 2>&1 <"${TTY:-/dev/null}" &)
        else
            (_scenery_tell <&2 >/dev/null 2>&1 &)
        fi
    fi
    # zsh gives each of its hooks the status by itself.
    [[ -n ${ZSH_VERSION-} ]] || return "$_scenery_status"
}

_scenery_install
unset -f _scenery_install
