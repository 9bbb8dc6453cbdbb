package android.content;

import static org.assertj.core.api.Assertions.assertThat;

import android.net.Uri;
import android.os.PatternMatcher;

import bootdroid.testing.AndroidAll;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives the same generated cases to these classes and to 6.0.1's own. */
class IntentMatchingTest {
    private static final List<String> URI_PARTS =
            List.of(
                    "getScheme",
                    "getSchemeSpecificPart",
                    "getAuthority",
                    "getHost",
                    "getPort",
                    "getPath",
                    "getPathSegments",
                    "getLastPathSegment",
                    "getQuery",
                    "getFragment",
                    "isOpaque",
                    "toSafeString");

    /** An object of ours and its counterpart, which must answer every call alike. */
    private record Both(Object ours, Object theirs) {
        static Both create(Class<?> type, Object... args) throws Exception {
            Class<?>[] types =
                    Stream.of(args)
                            .map(arg -> arg instanceof Integer ? int.class : arg.getClass())
                            .toArray(Class<?>[]::new);
            return new Both(
                    type.getConstructor(types).newInstance(args),
                    AndroidAll.load(type.getName()).getConstructor(types).newInstance(args));
        }

        static Both of(Class<?> type, String factory, String text) throws Exception {
            return new Both(
                    type.getMethod(factory, String.class).invoke(null, text),
                    AndroidAll.load(type.getName())
                            .getMethod(factory, String.class)
                            .invoke(null, text));
        }

        void agreeOn(String method, Object... args) throws Exception {
            assertThat(call(ours, method, args, Both::ours))
                    .as(method + Arrays.toString(args) + " of " + ours)
                    .isEqualTo(call(theirs, method, args, Both::theirs));
        }

        private static String call(
                Object target, String name, Object[] args, Function<Both, Object> side)
                throws Exception {
            Method method =
                    Stream.of(target.getClass().getMethods())
                            .filter(
                                    each ->
                                            each.getName().equals(name)
                                                    && each.getParameterCount() == args.length)
                            .findFirst()
                            .orElseThrow();
            method.setAccessible(true);
            return String.valueOf(
                    method.invoke(
                            target,
                            Stream.of(args)
                                    .map(arg -> arg instanceof Both both ? side.apply(both) : arg)
                                    .toArray()));
        }
    }

    @Property(seed = "1", tries = 3000)
    void urisHaveTheSameParts(@ForAll("uris") String text) throws Exception {
        Both uri = Both.of(Uri.class, "parse", text);
        for (String part : URI_PARTS) uri.agreeOn(part);
    }

    /** Android logs a bad port, and its log needs native code. */
    @Provide
    Arbitrary<String> uris() {
        return joined(
                        7, "http:", "tel:", "//", "/", "a", "b.c", ":80", "u@", "?k=v", "#f", "%20",
                        "%C3%A9")
                .filter(
                        text ->
                                Uri.parse(text).getPort() >= 0
                                        || !String.valueOf(Uri.parse(text).getAuthority())
                                                .contains(":"));
    }

    @Property(seed = "2", tries = 5000)
    void globsMatchTheSamePaths(@ForAll("globs") String glob, @ForAll("paths") String path)
            throws Exception {
        Both.create(PatternMatcher.class, glob, PatternMatcher.PATTERN_SIMPLE_GLOB)
                .agreeOn("match", path);
    }

    @Provide
    Arbitrary<String> globs() {
        return joined(4, "a", "b", ".", ".*", "a*", "\\.", "/");
    }

    @Provide
    Arbitrary<String> paths() {
        return joined(5, "a", "b", ".", "/");
    }

    @Property(seed = "3", tries = 5000)
    void filtersMatchTheSameIntentsEquallyWell(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        Both filter = Both.create(IntentFilter.class, "A");
        for (int left = random.nextInt(7); left > 0; left--) {
            switch (random.nextInt(6)) {
                case 0 -> filter.agreeOn("addAction", "B");
                case 1 -> filter.agreeOn("addCategory", pick(random, "C", "D"));
                case 2 ->
                        filter.agreeOn(
                                "addDataType",
                                pick(random, "image/png", "image/*", "*/*", "text/plain"));
                case 3 -> filter.agreeOn("addDataScheme", pick(random, "http", "http", "content"));
                case 4 ->
                        filter.agreeOn(
                                "addDataAuthority",
                                pick(random, "x.org", "*.org", "*"),
                                pick(random, null, "80"));
                default ->
                        filter.agreeOn(
                                "addDataPath", pick(random, "/a", "/a.*", "/b"), random.nextInt(3));
            }
        }
        String text =
                pick(
                        random,
                        null,
                        null,
                        "http://x.org/a",
                        "http://X.org:80/ab",
                        "http://y.com",
                        "content://x.org/b",
                        "file:/a",
                        "http:opaque",
                        "/a");
        Both uri = text == null ? null : Both.of(Uri.class, "parse", text);
        filter.agreeOn(
                "match",
                pick(random, "A", "A", "B", null),
                pick(random, null, null, null, "image/png", "image/*", "*/*", "text/html"),
                text == null ? null : Uri.parse(text).getScheme(),
                uri,
                pick(random, null, null, Set.of("C"), Set.of("C", "D")),
                "");
    }

    @Property(seed = "4", tries = 500)
    void componentNamesAndIntentsPrintAlike(
            @ForAll("names") String text, @ForAll("uris") String data) throws Exception {
        Both name = Both.of(ComponentName.class, "unflattenFromString", text);
        assertThat(String.valueOf(name.ours())).isEqualTo(String.valueOf(name.theirs()));
        if (name.ours() == null) return;
        for (String method :
                List.of("flattenToShortString", "flattenToString", "getShortClassName")) {
            name.agreeOn(method);
        }
        Both intent = Both.create(Intent.class, "ACT");
        intent.agreeOn("setComponent", name);

        intent.agreeOn("setDataAndType", Both.of(Uri.class, "parse", data), "a/b");
        intent.agreeOn("addFlags", 0x10);
        intent.agreeOn("setPackage", "p");
        intent.agreeOn("setType", "c/d");
    }

    @Provide
    Arbitrary<String> names() {
        return joined(6, "a", "a.b", "/", ".", "C");
    }

    private static Arbitrary<String> joined(int max, String... pieces) {
        return Arbitraries.of(pieces).list().ofMaxSize(max).map(list -> String.join("", list));
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
