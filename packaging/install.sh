#!/bin/sh
# Usage: install.sh install BUILD, or install.sh uninstall. The Makefile sets the variables.
set -eu
umask 022

# Not every shell expands the ~ of PREFIX=~/folder.
absolute() {
    case $1 in
    '~' | '~/'*) printf '%s\n' "$HOME${1#?}" ;;
    /* | '') printf '%s\n' "$1" ;;
    *) printf '%s\n' "$PWD/$1" ;;
    esac | sed 's|//*|/|g; s|/$||'
}

# The path from the folder $1 to $2, both absolute.
relative() {
    from=$1 up=
    while case $2/ in "$from"/*) false ;; esac do
        from=${from%/*} up=$up../
    done
    rest=${2#"$from"}
    printf '%s\n' "$up${rest#/}"
}

# $1 as pkg-config wants it: from ${prefix} if it lies there, and with its spaces escaped.
for_pkg_config() {
    case $1 in
    "$prefix"/*) printf '%s\n' "\${prefix}${1#"$prefix"}" ;;
    *) printf '%s\n' "$1" ;;
    esac | sed 's/ /\\ /g'
}

# A sed command that fills in @$1@ with $2.
set_to() {
    printf 's|@%s@|%s|g\n' "$1" "$(printf '%s\n' "$2" | sed 's/[\\|&]/\\&/g')"
}

fill_in() {
    sed -e "$(set_to VERSION "$VERSION")" \
        -e "$(set_to PREFIX "$(for_pkg_config "$prefix")")" \
        -e "$(set_to LIBDIR "$(for_pkg_config "$libdir")")" \
        -e "$(set_to INCLUDEDIR "$(for_pkg_config "$includedir")")" \
        -e "$(set_to LIB_TO_INCLUDE "$(relative "$libdir" "$includedir")")" \
        -e "$(set_to SHARED_FILE "$SHARED_FILE")" \
        -e "$(set_to SONAME "$SONAME")" \
        -e "$(set_to POINTER_SIZE "$pointer_size")" \
        "packaging/$1.in" >"$2/$1"
}

prefix=$(absolute "$PREFIX") libdir=$(absolute "$LIBDIR") includedir=$(absolute "$INCLUDEDIR")
lib=$DESTDIR$libdir include=$DESTDIR$includedir
cmake=$lib/cmake/lbcert

case $1 in
install)
    pointer_size=$($CC $CFLAGS -dM -E - </dev/null | sed -n 's/^#define __SIZEOF_POINTER__ //p')
    mkdir -p "$include" "$lib/pkgconfig" "$cmake"
    install -m 644 include/* "$include"
    install -m 644 "$2/liblbcert.a" "$lib"
    if [ "$SHARED" = yes ]; then
        install -m 755 "$2/$SHARED_FILE" "$lib"
        ln -sf "$SHARED_FILE" "$lib/$SONAME"
        ln -sf "$SONAME" "$lib/$SHARED_LINK"
    fi
    fill_in lbcert.pc "$lib/pkgconfig"
    fill_in lbcert-config.cmake "$cmake"
    fill_in lbcert-config-version.cmake "$cmake"
    ;;
uninstall)
    for header in include/*; do
        rm -f "$include/${header#include/}"
    done
    rm -f "$lib/liblbcert.a" "$lib/$SHARED_FILE" "$lib/$SONAME" "$lib/$SHARED_LINK" \
        "$lib/pkgconfig/lbcert.pc" "$cmake/lbcert-config.cmake" "$cmake/lbcert-config-version.cmake"
    [ ! -d "$cmake" ] || rmdir "$cmake"
    ;;
esac
