#!/bin/sh
# Usage: build.sh JAVA_HOME OUTPUT_DIRECTORY
# Builds the fork library. Where this host cannot, it leaves the reason in the library's place,
# and the device starts its processes with exec.
set -eu
java_home=$1 out=$2 sources=$(dirname "$0") cc=${CC:-cc}
library=$out/libandroid_runtime.so

give_up() {
    echo "$1" | tee "$library.missing"
    rm -f "$library"
    exit 0
}

mkdir -p "$out"
command -v "$cc" >/dev/null || give_up "the build found no C compiler"
getconf GNU_LIBC_VERSION >/dev/null 2>&1 || give_up "forking a VM needs Linux with glibc"
case $(uname -m) in
    x86_64 | aarch64) ;;
    *) give_up "the fork library does not know this processor" ;;
esac
echo '#include <jni.h>' | "$cc" -E -I"$java_home/include" -I"$java_home/include/linux" - \
    >/dev/null 2>&1 || give_up "the C compiler lacks the headers of the C library or the JDK"

# A revived thread jumps between stacks, which fortified longjmp and shadow stacks forbid.
# It starts on a small stack, too small for lazy binding.
"$cc" -O2 -Wall -Wextra -Werror -U_FORTIFY_SOURCE -fcf-protection=none -shared -fPIC -Wl,-z,now \
    -fvisibility=hidden -I"$java_home/include" -I"$java_home/include/linux" \
    "$sources"/*.c -o "$library"
rm -f "$library.missing"
