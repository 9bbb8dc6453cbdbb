package bootdroid.testing.internal;

import android.os.SystemClock;

import org.jspecify.annotations.Nullable;

import java.lang.reflect.Array;
import java.util.Collections;

/**
 * Stands in for the native methods that 6.0.1's plain classes reach. {@link RunnableAndroid} finds
 * each by its name, {@code Class_method}, and its parameters, which do not include {@code this}.
 * One that returns a class of Android's declares {@code Object}.
 */
public final class Natives {
    private Natives() {}

    public static int Log_println_native(
            int buffer, int priority, @Nullable String tag, @Nullable String message) {
        return 0;
    }

    /** Ours, so that a test which stops that clock stops both. */
    public static long SystemClock_uptimeMillis() {
        return SystemClock.uptimeMillis();
    }

    public static boolean Log_isLoggable(String tag, int level) {
        return false;
    }

    /** Bundle obtains a parcel as it loads. Nothing can be written to that parcel. */
    public static long Parcel_nativeCreate() {
        return 0;
    }

    public static void OsConstants_initConstants() {}

    public static void Posix_chmod(String path, int mode) {}

    /** Every field is 0. */
    public static Object Posix_stat(String path) throws ReflectiveOperationException {
        return RunnableAndroid.load("android.system.StructStat")
                .getConstructors()[0]
                .newInstance(Collections.nCopies(13, 0).toArray());
    }

    public static Object VMRuntime_newUnpaddedArray(Class<?> type, int length) {
        return Array.newInstance(type, length);
    }
}
