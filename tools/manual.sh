#!/bin/sh
# Fills in the manual page from the command's own help, so that the two cannot differ.
#
# usage: tools/manual.sh COMMAND < docs/vitality.1.in > vitality.1
set -eu
vitality=$1

# Turns one command's --help into a subsection.
subsection() {
    printf '.SS %s\n' "$1"
    "$vitality" "$1" --help | sed 's/\\/\\e/g; s/-/\\-/g' | awk '
        /^usage: / { sub(/^usage: /, ""); print ".nf\n.B " $0 "\n.fi"; next }
        /^$/ { print ".PP"; next }
        match($0, /^  (\\-[A-Za-z], |    )\\-\\-[^ ]+( [A-Z][A-Z,\/|.=]*( |$))?/) {
            option = substr($0, 1, RLENGTH)
            meaning = substr($0, RLENGTH + 1)
            gsub(/^ +| +$/, "", option)
            sub(/^ +/, "", meaning)
            print ".TP\n.B " option "\n\\&" meaning
            next
        }
        { print "\\&" $0 }'
}

while IFS= read -r line; do
    case $line in
    @COMMANDS@)
        for name in $("$vitality" --help | awk '/^  [a-z]/ { print $1 }'); do
            subsection "$name"
        done
        ;;
    *@VERSION@*) printf '%s\n' "${line%@VERSION@*}$("$vitality" --version)${line#*@VERSION@}" ;;
    *) printf '%s\n' "$line" ;;
    esac
done
