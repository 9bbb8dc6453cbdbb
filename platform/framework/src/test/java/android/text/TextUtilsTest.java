package android.text;

import static android.os.RoundTrip.NATIVE_PARCEL;

import static bootdroid.testing.internal.Differential.joined;
import static bootdroid.testing.internal.Differential.oneOf;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.Parcel;

import bootdroid.testing.internal.Differential;

import org.junit.jupiter.api.Test;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;

class TextUtilsTest {
    @Test
    void answersAsAndroidsDoes() {
        Function<Random, String> texts = joined(4, "a", ",", " ", "1", "<", "&", "'", "\"", ">");
        Differential.of(1, TextUtils.class)
                .values(String.class, texts)
                .values(CharSequence.class, texts)
                .values(char.class, oneOf('a', ','))
                .values(Pattern.class, oneOf(Pattern.compile(",+")))
                .avoid(
                        "6.0.1's asks a null element for its spans",
                        call ->
                                call.name().equals("concat")
                                        && call.arguments().get(0) instanceof Object[] parts
                                        && Arrays.asList(parts).contains(null))
                .avoid(
                        "6.0.1 looks at the range before it finds that there is no text",
                        call ->
                                call.name().matches("substring|lastIndexOf")
                                        && call.arguments().get(0) == null)
                .leaveOut(NATIVE_PARCEL, "writeToParcel")
                .run();
    }

    @Test
    void aSplitterKeepsEmptyPiecesButForTheLast() {
        TextUtils.StringSplitter splitter = new TextUtils.SimpleStringSplitter(',');
        splitter.setString(",a,,b,");
        List<String> pieces = new ArrayList<>();
        splitter.forEach(pieces::add);
        assertThat(pieces).containsExactly("", "a", "", "b");
    }

    @Test
    void textAndNullCrossAParcel() {
        Parcel parcel = Parcel.obtain();
        TextUtils.writeToParcel(new StringBuilder("a"), parcel, 0);
        TextUtils.writeToParcel(null, parcel, 0);
        parcel.setDataPosition(0);
        assertThat(TextUtils.CHAR_SEQUENCE_CREATOR.createFromParcel(parcel)).isEqualTo("a");
        assertThat(TextUtils.CHAR_SEQUENCE_CREATOR.createFromParcel(parcel)).isNull();
    }
}
