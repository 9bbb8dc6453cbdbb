package android.content;

import static android.os.RoundTrip.NATIVE_PARCEL;

import static bootdroid.testing.internal.Differential.oneOf;

import android.net.Uri;
import android.os.RoundTrip;
import android.util.Printer;

import bootdroid.testing.internal.Differential;
import bootdroid.testing.internal.RunnableAndroid;

import org.junit.jupiter.api.Test;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

class IntentFilterTest {
    private static final String MATCH = "match(String, String, String, Uri, Set, String)";
    private static final Function<Random, Object> TYPES =
            oneOf("image/png", "image/*", "*/*", "text/plain", "image", "/x", "a/", null);
    private static final Function<Random, Object> SCHEMES =
            oneOf("http", "http", "http", "content", "", null);
    private static final Function<Random, Object> URIS =
            oneOf(
                    "http://x.org/a",
                    "http://X.org:80/ab",
                    "http://y.com",
                    "content://x.org/b",
                    "file:/a",
                    "http:opaque",
                    "/a");

    private static Differential comparison(long seed) {
        return Differential.of(seed, IntentFilter.class, IntentFilter.AuthorityEntry.class)
                .using(Uri.class, "parse")
                .values(String.class, oneOf("A", "A", "B"))
                .values(int.class, oneOf(0, 0, 1, 2, -1))
                .values(
                        Printer.class,
                        random ->
                                new Differential.Sides(
                                        recorder(Printer.class),
                                        recorder(RunnableAndroid.twinOf(Printer.class))))
                .argument(0, URIS, "parse")
                .argument(0, TYPES, "addDataType", "hasDataType")
                .argument(1, TYPES, "create", "IntentFilter.new(String, String)")
                .argument(0, SCHEMES, "addDataScheme", "hasDataScheme")
                .argument(
                        0,
                        oneOf("x.org", "*.org", "*", null),
                        "addDataAuthority",
                        "AuthorityEntry.new")
                .argument(1, oneOf(null, null, "80", "x"), "addDataAuthority", "AuthorityEntry.new")
                .argument(0, oneOf("/a", "/a.*", "/b"), "addDataPath", "hasDataPath")
                .argument(
                        0,
                        oneOf("opaque", "//x.*"),
                        "addDataSchemeSpecificPart",
                        "hasDataSchemeSpecificPart")
                .argument(
                        0, random -> random.nextBoolean() ? null : TYPES.apply(random), "matchData")
                .argument(1, SCHEMES, "matchData")
                .argument(1, random -> random.nextBoolean() ? null : TYPES.apply(random), MATCH)
                .argument(2, SCHEMES, MATCH)
                .avoid(
                        "when these throw, 6.0.1 keeps an empty list that it then takes for a full one",
                        call ->
                                call.name().startsWith("add")
                                        && (call.arguments().get(0) == null
                                                || call.arguments().contains("x")))
                .leaveOut(
                        "it needs a provider; IntentTest has one",
                        "match(ContentResolver, Intent, boolean, String)")
                .leaveOut(NATIVE_PARCEL, "writeToParcel");
    }

    @Test
    void answersAsAndroidsDoes() {
        comparison(1)
                .favour(3, "addDataPath", "addDataSchemeSpecificPart", "addDataAuthority")
                .check(
                        ours ->
                                RoundTrip.check(
                                        ours,
                                        IntentFilter.class,
                                        IntentFilter.CREATOR,
                                        IntentFilterTest::dump))
                .run();
    }

    @Test
    void matchesTheSameIntentsEquallyWell() {
        comparison(2)
                .favour(
                        10,
                        "addAction",
                        "addCategory",
                        "addDataType",
                        "addDataPath",
                        "addDataSchemeSpecificPart")
                .favour(30, "addDataScheme", "addDataAuthority", "parse")
                .favour(60, "matchData", MATCH)
                .sequences(1500)
                .run();
    }

    private static String dump(IntentFilter filter) {
        StringBuilder text = new StringBuilder();
        filter.dump(text::append, "");
        return text.toString();
    }

    /** A Printer of either side, whose toString is what it has been given. */
    private static Object recorder(Class<?> printer) {
        List<Object> lines = new ArrayList<>();
        return Proxy.newProxyInstance(
                printer.getClassLoader(),
                new Class<?>[] {printer},
                (proxy, method, args) -> args == null ? lines.toString() : lines.add(args[0]));
    }
}
