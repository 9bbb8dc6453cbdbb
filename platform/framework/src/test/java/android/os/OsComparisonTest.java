package android.os;

import static bootdroid.testing.internal.Differential.oneOf;

import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.withSettings;

import android.util.Size;
import android.util.SizeF;
import android.util.SparseArray;

import bootdroid.testing.internal.Differential;

import org.junit.jupiter.api.Test;
import org.mockito.MockedStatic;

/** The classes of {@code android.os} that need no native code in 6.0.1, against 6.0.1's. */
class OsComparisonTest {
    private static final String NATIVE_PARCEL = "6.0.1's Parcel is native";

    @Test
    void bundles() {
        // No two keys have one hash code: 6.0.1 keeps such keys in the order in which they came.
        Differential.of(1, Bundle.class, PersistableBundle.class)
                .using(Size.class, "new(int, int)")
                .using(SizeF.class, "new(float, float)")
                .using(SparseArray.class, "new()")
                .values(String.class, oneOf("a", "b", "zz", "é"))
                .values(IBinder.class, random -> null)
                .values(ClassLoader.class, oneOf(ClassLoader.getPlatformClassLoader()))
                .values(Parcelable.class, random -> null)
                .argument(0, oneOf(-1, 0, 4), "Bundle.new(int)", "PersistableBundle.new(int)")
                .leaveOut("each side has a loader of its own", "getClassLoader")
                .avoid(
                        "a bundle inside itself has no description",
                        call ->
                                call.name().matches("put(Persistable)?Bundle")
                                        && call.arguments().get(1) instanceof BaseBundle inner
                                        && (inner == call.receiver() || !inner.isEmpty()))
                .leaveOut(NATIVE_PARCEL, "writeToParcel", "readFromParcel")
                .sequences(600)
                .run();
    }

    @Test
    void conditionVariables() {
        Differential.of(1, ConditionVariable.class)
                .values(long.class, oneOf(-1L, 1L))
                .leaveOut("it would wait for ever", "block()")
                .sequences(20)
                .run();
    }

    @Test
    void usersAndWorkSources() {
        Differential.of(1, UserHandle.class, WorkSource.class)
                .leaveOut(NATIVE_PARCEL, "writeToParcel", "readFromParcel", "new(Parcel)")
                .run();
    }

    @Test
    void messages() {
        try (MockedStatic<SystemClock> clock =
                mockStatic(SystemClock.class, withSettings().stubOnly())) {
            clock.when(SystemClock::uptimeMillis).thenReturn(86_405_007L);
            Differential.of(1, Message.class)
                    .using(Bundle.class, "new()", "putInt")
                    .values(Handler.class, random -> null)
                    .values(Runnable.class, random -> null)
                    .values(Object.class, oneOf("a", 1))
                    .leaveOut("6.0.1 hands a recycled one out again", "recycle")
                    .leaveOut("it needs a native queue", "sendToTarget")
                    .leaveOut(NATIVE_PARCEL, "writeToParcel")
                    .sequences(60)
                    .run();
        }
    }
}
