package android.net;

import static android.os.RoundTrip.NATIVE_PARCEL;

import static bootdroid.testing.internal.Differential.joined;
import static bootdroid.testing.internal.Differential.oneOf;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.Parcel;
import android.os.RoundTrip;

import bootdroid.testing.internal.Differential;

import org.junit.jupiter.api.Test;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

class UriTest {
    private static final Function<Random, String> TEXTS =
            joined(
                    7, "http:", "Tel:", "//", "//", "/", "a", "b.c", ":80", ":", "u@", "?k=v", "?",
                    "&", "&k=1+2", "k", "#f", "#", "%20", "%C3%A9", "%", "é", "😀");

    private static Differential comparison(long seed) {
        return Differential.of(seed, Uri.class, Uri.Builder.class)
                .values(String.class, TEXTS)
                .values(File.class, random -> new File(TEXTS.apply(random)))
                .argument(
                        0,
                        oneOf("k", "k", "", "a b", null),
                        "getQueryParameter",
                        "getQueryParameters",
                        "getBooleanQueryParameter")
                .leaveOut(NATIVE_PARCEL, "writeToParcel");
    }

    @Test
    void parsedUrisAnswerAsAndroidsDo() {
        comparison(1).favour(20, "parse").sequences(1000).run();
    }

    @Test
    void builtUrisAnswerAsAndroidsDoAndKeepTheirPartsInAParcel() {
        comparison(2)
                .favour(8, "build")
                .check(ours -> RoundTrip.check(ours, Uri.class, Uri.CREATOR, UriTest::parts))
                .sequences(1000)
                .run();
    }

    private static List<?> parts(Uri uri) {
        return Arrays.asList(
                uri,
                uri.getScheme(),
                uri.getAuthority(),
                uri.getPath(),
                uri.getQuery(),
                uri.getFragment());
    }

    @Test
    void nullCrossesAParcel() {
        Parcel parcel = Parcel.obtain();
        Uri.writeToParcel(parcel, null);
        Uri.writeToParcel(parcel, Uri.EMPTY);
        parcel.setDataPosition(0);
        assertThat(Uri.CREATOR.createFromParcel(parcel)).isNull();
        assertThat(Uri.CREATOR.createFromParcel(parcel)).hasToString("");
    }
}
