package com.android.internal.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.android.internal.os.ZygoteConnection.Arguments;

import bootdroid.testing.AndroidAll;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives the same requests to our parser and to 6.0.1's own. */
class ZygoteArgumentsTest {
    private static final List<String> FIELDS =
            List.of(
                    "uid",
                    "uidSpecified",
                    "gid",
                    "gidSpecified",
                    "gids",
                    "rlimits",
                    "permittedCapabilities",
                    "effectiveCapabilities",
                    "debugFlags",
                    "mountExternal",
                    "targetSdkVersion",
                    "niceName",
                    "invokeWith",
                    "seInfo",
                    "instructionSet",
                    "appDataDir",
                    "abiListQuery");

    @Provide
    Arbitrary<List<String>> requests() {
        String words =
                """
                --setuid=1000 --setuid=x --setgid=7 --setgroups=1,2 --setgroups=1,,2 --nice-name=a=b
                --seinfo=s --capabilities=0x10,010 --capabilities=5 --invoke-with --rlimit=1,2,3
                --rlimit=1,2 --target-sdk-version=23 --enable-debugger --enable-checkjni --enable-jit
                --enable-assert --enable-safemode --enable-jni-logging --generate-debug-info
                --mount-external-default --mount-external-read --mount-external-write --runtime-args
                --instruction-set=arm --app-data-dir=/d --query-abi-list -- --unknown --setuid a.Main
                """;
        return Arbitraries.of(words.strip().split("\\s+")).list().ofMaxSize(6);
    }

    @Property(seed = "1", tries = 2000)
    void agreesWithAndroid(@ForAll("requests") List<String> words, @ForAll boolean marked)
            throws Exception {
        List<String> request = new ArrayList<>(words);
        if (marked) request.add(0, "--runtime-args");
        Constructor<?> android =
                AndroidAll.load("com.android.internal.os.ZygoteConnection$Arguments")
                        .getDeclaredConstructor(String[].class);
        android.setAccessible(true);
        Object theirs;
        try {
            theirs = android.newInstance((Object) request.toArray(new String[0]));
        } catch (InvocationTargetException refused) {
            assertThatThrownBy(() -> new Arguments(request.toArray(new String[0])))
                    .isInstanceOf(IllegalArgumentException.class)
                    // With options alone, 6.0.1 reads past the end, and zygote dies.
                    .hasMessage(
                            refused.getCause() instanceof IndexOutOfBoundsException
                                    ? "--runtime-args is missing"
                                    : refused.getCause().getMessage());
            return;
        }
        Arguments ours = new Arguments(request.toArray(new String[0]));
        for (String name : FIELDS) {
            assertThat(show(ours, name)).as(name).isEqualTo(show(theirs, name));
        }
        assertThat(show(ours, "remainingArgs")).isEqualTo(show(theirs, "remainingArgs"));
    }

    /** Prints arrays and lists alike, and null as an empty one. */
    private static String show(Object arguments, String name) throws ReflectiveOperationException {
        Field field = arguments.getClass().getDeclaredField(name);
        field.setAccessible(true);
        Object value = field.get(arguments);
        if (value instanceof List<?> list) value = list.toArray();
        return Arrays.deepToString(new Object[] {value == null ? new Object[0] : value});
    }
}
