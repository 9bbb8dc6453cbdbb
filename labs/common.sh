# What the labs' checks share. They run from the top of the checkout, against the running device.

device() {
    ./bootdroid shell "$@" 2>&1
}

fail() {
    echo "Not yet: $1"
    exit 1
}

# expect WHY PATTERN SCRIPT: the device gets ten tries at printing a line that matches.
expect() {
    for _ in 1 2 3 4 5 6 7 8 9 10; do
        if device "$3" | grep -q -- "$2"; then return; fi
    done
    fail "$1"
}

device true || exit 1
