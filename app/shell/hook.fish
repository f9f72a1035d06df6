# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

# Scenery gives this terminal the icon of the shell's folder.
# The hook only tells the service that the shell has moved, and does not wait for it.
set -g _scenery_terminal ''
set -g _scenery_scheme @SCHEME@
set -g _scenery_folder ''
# A terminal that runs inside another, or was started from one, inherits that one's variables.
if status is-interactive; and test -z "$TMUX$STY$ZELLIJ$INSIDE_EMACS$VIM_TERMINAL$NVIM"
    switch "$TERM"
        case alacritty foot 'foot-*' wezterm xterm-ghostty xterm-kitty
            set _scenery_terminal other
        case 'konsole*' 'xterm*'
            if test -n "$XTERM_VERSION$VTE_VERSION"
                set _scenery_terminal other
            else if test -n "$KONSOLE_DBUS_SESSION"; and contains -- "$TERM_PROGRAM" '' konsole Konsole
                set _scenery_terminal konsole
                switch "$COLORFGBG"
                    case '*;0'
                        set _scenery_scheme dark
                    case '*;15'
                        set _scenery_scheme light
                end
            end
    end
end

if contains -- $_scenery_terminal:$_scenery_scheme konsole:{dark,light,unknown} other:{dark,light}; and command -q setsid
    function _scenery_prompt --on-event fish_prompt
        if test "$PWD" != "$_scenery_folder"
            set _scenery_folder $PWD
            # A job in the background would replace $last_pid.
            command setsid -f dbus-send --session --print-reply --reply-timeout=5000 --dest=org.kde.scenery /org/kde/scenery \
                org.kde.scenery.Terminals1.Follow uint32:$fish_pid string:$_scenery_terminal string:$_scenery_scheme >/dev/null 2>&1
        end
    end
end
