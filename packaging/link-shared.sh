#!/bin/sh
# Usage: link-shared.sh ARCHIVE EXPORTS.txt SONAME OUT [LIBRARY...], with CC, CFLAGS and LDFLAGS
# set.
#
# The shared library exports the header's functions alone, whether or not the archive is sealed.
set -eu
archive=$1 exports=$2 soname=$3 out=$4
shift 4
list=$out.def
trap 'rm -f "$list"' EXIT

# As in Make, these are shell text, so a path with spaces is in quotes.
compile() { eval "$CC $CFLAGS" '"$@"'; }

case $out in
*.dylib)
    sed 's/^/_/' "$exports" >"$list"
    compile $LDFLAGS -dynamiclib -Wl,-dead_strip -Wl,-install_name,"@rpath/$soname" \
        -Wl,-exported_symbols_list,"$list" $(sed 's/^/-Wl,-u,/' "$list") "$archive" "$@" \
        -o "$out"
    ;;
*.dll)
    # The library to link against lies beside it: libNAME.dll.a for libNAME-0.dll.
    { echo EXPORTS && cat "$exports"; } >"$list"
    compile $LDFLAGS -shared -static-libgcc -Wl,--gc-sections,--out-implib,"${out%-*}.dll.a" \
        "$list" "$archive" "$@" -o "$out"
    ;;
*)
    { echo '{ global:' && sed 's/$/;/' "$exports" && echo 'local: *; };'; } >"$list"
    compile $LDFLAGS -shared -Wl,--gc-sections,-z,defs,-z,relro,-z,now -Wl,-soname,"$soname" \
        -Wl,--version-script,"$list" $(sed 's/^/-Wl,-u,/' "$exports") "$archive" "$@" \
        -o "$out"
    ;;
esac
