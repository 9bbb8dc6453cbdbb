package android.content;

import static android.os.RoundTrip.NATIVE_PARCEL;

import static bootdroid.testing.internal.Differential.joined;
import static bootdroid.testing.internal.Differential.oneOf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import android.net.Uri;
import android.os.Parcel;
import android.os.RoundTrip;

import bootdroid.testing.internal.Differential;

import org.junit.jupiter.api.Test;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/** The small value classes of this package, each against 6.0.1's. */
class ContentTypesTest {
    private static final Function<Random, String> PATHS =
            joined(3, "/a", "/b", "/12", "/#", "/*", "/", "a");

    @Test
    void componentNames() {
        Differential.of(1, ComponentName.class)
                .values(String.class, joined(4, "a", "a.b", "/", ".", "C"))
                .leaveOut(
                        "they need a Context; see below",
                        "new(Context, String)",
                        "new(Context, Class)",
                        "createRelative(Context, String)")
                .leaveOut(NATIVE_PARCEL, "writeToParcel", "readFromParcel", "new(Parcel)")
                .check(
                        ours ->
                                RoundTrip.check(
                                        ours,
                                        ComponentName.class,
                                        ComponentName.CREATOR,
                                        name -> name))
                .run();
    }

    @Test
    void aComponentNameTakesAContextsPackageAndMayBeNullInAParcel() {
        Context context = mock(Context.class);
        when(context.getPackageName()).thenReturn("p");
        Parcel parcel = Parcel.obtain();
        ComponentName.writeToParcel(null, parcel);
        ComponentName.writeToParcel(ComponentName.createRelative(context, ".C"), parcel);
        parcel.setDataPosition(0);
        assertThat(ComponentName.readFromParcel(parcel)).isNull();
        assertThat(ComponentName.readFromParcel(parcel)).isEqualTo(new ComponentName("p", "p.C"));
        assertThatThrownBy(() -> new ComponentName(context, (String) null))
                .isInstanceOf(NullPointerException.class);
    }

    @Test
    void contentValues() {
        Differential.of(1, ContentValues.class)
                .values(String.class, oneOf("k", "k", "k", "k", "j"))
                .argument(
                        1, oneOf("12", "300", "1.5", "TRUE", "1", "", null), "put(String, String)")
                .argument(0, oneOf(-1, 0, 3), "new(int)")
                .favour(5, "put(String, String)")
                .avoid(
                        "an array's hash code is its identity",
                        call ->
                                call.name().equals("hashCode")
                                        && call.receiver().toString().contains("[B@"))
                .leaveOut(NATIVE_PARCEL, "writeToParcel")
                .check(
                        ours ->
                                RoundTrip.check(
                                        ours,
                                        ContentValues.class,
                                        ContentValues.CREATOR,
                                        ContentTypesTest::columns))
                .run();
    }

    private static Map<String, ?> columns(ContentValues values) {
        Map<String, Object> columns = new HashMap<>();
        for (String key : values.keySet()) {
            columns.put(
                    key,
                    values.get(key) instanceof byte[] bytes
                            ? ByteBuffer.wrap(bytes)
                            : values.get(key));
        }
        return columns;
    }

    @Test
    void contentUris() {
        Differential.of(1, ContentUris.class)
                .using(Uri.class, "parse", "buildUpon")
                .using(Uri.Builder.class, "build")
                .values(String.class, joined(4, "content://a", "x:y", "/b", "/12", "/", "?q"))
                .run();
    }

    @Test
    void uriMatchers() {
        Differential.of(1, UriMatcher.class)
                .using(Uri.class, "parse")
                .argument(
                        0,
                        random ->
                                "content://"
                                        + oneOf("a", "a", "7", "").apply(random)
                                        + PATHS.apply(random).replace("#", "3"),
                        "parse")
                .argument(0, oneOf("a", "a", "a", "*", "#", null), "addURI")
                .values(String.class, PATHS)
                .favour(6, "addURI", "match", "parse")
                .sequences(1000)
                .run();
    }

    @Test
    void clips() {
        Differential.of(1, ClipData.class, ClipData.Item.class, ClipDescription.class)
                .using(Uri.class, "parse")
                .using(Intent.class, "Intent.new(String)")
                .values(String.class, oneOf("text/plain", "text/*", "*/*", "image/png", "text", ""))
                .values(CharSequence.class, oneOf("a", ""))
                .values(
                        String[].class,
                        random ->
                                Arrays.copyOf(
                                        new String[] {"text/plain", "image/png"},
                                        random.nextInt(3)))
                .leaveOut("they need a provider; IntentTest has one", "newUri", "coerceToText")
                .leaveOut(NATIVE_PARCEL, "writeToParcel")
                .check(
                        ours ->
                                RoundTrip.check(
                                        ours, ClipData.class, ClipData.CREATOR, Object::toString))
                .run();
    }
}
