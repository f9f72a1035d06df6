# Completion for scenery. It asks the program for its commands, options and keys, so it is never out of date.

function __scenery_options
    scenery (commandline -opc)[2] --help 2>/dev/null | grep -oE -- '--[a-z][a-z-]*'
end

complete -c scenery -n __fish_use_subcommand -f -a "(scenery --help | sed -n 's/^  \([a-z]*\)  *\(.*\)/\1\t\2/p')"
complete -c scenery -n 'not __fish_use_subcommand; and string match -q -- "-*" (commandline -ct)' -a '(__scenery_options)'
complete -c scenery -n '__fish_seen_subcommand_from config; and not __fish_seen_subcommand_from list get set reset' -f -a 'list get set reset'
complete -c scenery -n '__fish_seen_subcommand_from get set reset' -f -a '(scenery config list 2>/dev/null | cut -d= -f1)'
complete -c scenery -n '__fish_is_nth_token 2; and __fish_seen_subcommand_from pin' -f -a 'icon backdrop list export import'
complete -c scenery -n '__fish_is_nth_token 2; and __fish_seen_subcommand_from choose reroll unpin' -f -a 'icon backdrop'
complete -c scenery -n '__fish_is_nth_token 2; and __fish_seen_subcommand_from shell' -f -a 'bash zsh fish'
