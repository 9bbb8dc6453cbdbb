package android.graphics;

import static android.os.RoundTrip.NATIVE_PARCEL;

import static bootdroid.testing.internal.Differential.oneOf;

import android.os.RoundTrip;

import bootdroid.testing.internal.Differential;

import org.junit.jupiter.api.Test;

class RectTest {
    @Test
    void answersAsAndroidsDoes() {
        Differential.of(1, Rect.class)
                .values(int.class, random -> random.nextInt(9) - 3)
                .values(
                        String.class,
                        oneOf("1 2 3 4", "-1 0 5 -7", "1 2 3", "", "1 2 3 99999999999"))
                .favour(8, "new(int, int, int, int)")
                .avoid(
                        "6.0.1 looks at null only if the rectangle is not empty",
                        call -> call.name().equals("contains") && call.arguments().contains(null))
                .leaveOut(NATIVE_PARCEL, "writeToParcel", "readFromParcel")
                .check(ours -> RoundTrip.check(ours, Rect.class, Rect.CREATOR, rect -> rect))
                .run();
    }
}
