# Bash completion for rastrum and rastrum-editor.
# shellcheck shell=bash
_rastrum() {
    local word=${COMP_WORDS[COMP_CWORD]} choices='--dialect --origin --help'
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --dialect) choices='auto 2019 2020' ;;
    --origin) choices='top-left bottom-left' ;;
    --layout) choices='xbm gfx pages rgb565 rgb565-swapped' ;;
    --dither) choices='none bayer floyd-steinberg' ;;
    *)
        if [[ $word != -* ]]; then
            choices=''
            [[ $COMP_CWORD != 1 || $1 == *-editor ]] || choices='run check export trace compare exercises'
        elif [[ $1 == *-editor || $COMP_CWORD == 1 ]]; then
            choices+=' --version'
        else
            case ${COMP_WORDS[1]} in
            check) ;;
            export) choices+=' --scale --size --fit --layout --dither --invert --threads --stats' ;;
            trace) choices+=' --csv --markdown --latex --figure --step --clip --fill' ;;
            exercises) choices='--seed --help' ;;
            compare) choices+=' --tolerance --json --report --threads' ;;
            *) choices+=' --threads --stats' ;;
            esac
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _rastrum rastrum rastrum-editor
