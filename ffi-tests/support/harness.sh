# Sourced by the scripts. A test is a function, which fails if any command in it does.

passed=0 failed=0
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

run() {
    set +e
    (set -ex && "$@") >"$work/log" 2>&1
    if [ $? = 0 ]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        tail -n 30 "$work/log" >&2
        echo "FAILED: $*" >&2
    fi
    set -e
}

# Unlike `!`, this stops a test.
fails() {
    if "$@"; then return 1; fi
}

summary() {
    echo "$passed passed, $failed failed"
    [ "$failed" = 0 ]
}
