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
        -e "$(set_to SHARED_FOLDER "$shared_folder")" \
        -e "$(set_to SHARED_FILE "$shared_file")" \
        -e "$(set_to IMPLIB "$implib")" \
        -e "$(set_to STATIC_FILE liblbcert.a)" \
        -e "$(set_to SONAME "$soname")" \
        -e "$(set_to HOSTED_LIBS "$HOSTED_LIBS")" \
        -e "$(set_to POINTER_SIZE "$pointer_size")" \
        "packaging/$1.in" >"$2/$1"
}

prefix=$(absolute "$PREFIX") libdir=$(absolute "$LIBDIR") includedir=$(absolute "$INCLUDEDIR")
lib=$DESTDIR$libdir include=$DESTDIR$includedir
cmake=$lib/cmake/lbcert

read -r shared_file soname shared_link <<END
$SHARED_NAMES
END
# On Windows a DLL lies among the programs, and is linked through an import library.
case $shared_file in
*.dll) implib=$shared_link shared_folder=../bin/ ;;
*) implib= shared_folder= ;;
esac

# The file $2 of liblbcert, as the library $1 names it.
of() { printf '%s\n' "lib$1${2#liblbcert}"; }

install_library() {
    install -m 644 "$build/lib$1.a" "$lib"
    if [ "$SHARED" = yes ] && [ -n "$implib" ]; then
        mkdir -p "$lib/../bin"
        install -m 755 "$build/$(of "$1" "$shared_file")" "$lib/../bin"
        install -m 644 "$build/$(of "$1" "$implib")" "$lib"
    elif [ "$SHARED" = yes ]; then
        install -m 755 "$build/$(of "$1" "$shared_file")" "$lib"
        ln -sf "$(of "$1" "$shared_file")" "$lib/$(of "$1" "$soname")"
        ln -sf "$(of "$1" "$soname")" "$lib/$(of "$1" "$shared_link")"
    fi
}

case $1 in
install)
    build=$2
    pointer_size=$($CC $CFLAGS -dM -E - </dev/null | sed -n 's/^#define __SIZEOF_POINTER__ //p')
    mkdir -p "$include" "$lib/pkgconfig" "$cmake"
    install -m 644 include/lbcert.h include/lbcert.hpp include/lbcert_detail.hpp "$include"
    install_library lbcert
    fill_in lbcert.pc "$lib/pkgconfig"
    if [ "$HOSTED" = yes ]; then
        install -m 644 include/lbcert_hosted.h include/lbcert_hosted.hpp "$include"
        install_library lbcert_hosted
        fill_in lbcert-hosted.pc "$lib/pkgconfig"
    fi
    fill_in lbcert-config.cmake "$cmake"
    fill_in lbcert-config-version.cmake "$cmake"
    ;;
uninstall)
    for header in include/*; do
        rm -f "$include/${header#include/}"
    done
    for file in liblbcert.a $SHARED_NAMES; do
        rm -f "$lib/$file" "$lib/$(of lbcert_hosted "$file")"
    done
    rm -f "$lib/$shared_folder$shared_file" "$lib/$shared_folder$(of lbcert_hosted "$shared_file")"
    rm -f "$lib/pkgconfig/lbcert.pc" "$lib/pkgconfig/lbcert-hosted.pc" \
        "$cmake/lbcert-config.cmake" "$cmake/lbcert-config-version.cmake"
    [ ! -d "$cmake" ] || rmdir "$cmake"
    ;;
esac
