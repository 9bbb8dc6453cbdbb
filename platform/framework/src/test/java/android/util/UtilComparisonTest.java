package android.util;

import static bootdroid.testing.internal.Differential.joined;
import static bootdroid.testing.internal.Differential.oneOf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bootdroid.testing.internal.Differential;

import org.junit.jupiter.api.Test;

import java.net.UnknownHostException;
import java.util.Set;

/** The small classes of {@code android.util}, against 6.0.1's. */
class UtilComparisonTest {
    private static final Set<String> BY_INDEX =
            Set.of("keyAt", "valueAt", "setValueAt", "removeAt", "removeAtRange");

    /** Asks a clone, since asking for the size closes the gaps that removals have left. */
    private static boolean isOutOfRange(Differential.Call call) {
        if (!BY_INDEX.contains(call.name())) return false;
        int size =
                call.receiver() instanceof SparseArray<?> array
                        ? array.clone().size()
                        : ((SparseBooleanArray) call.receiver()).size();
        return (int) call.arguments().get(0) >= size;
    }

    @Test
    void sparseArrays() {
        Differential.of(1, SparseArray.class, SparseBooleanArray.class)
                .values(int.class, random -> random.nextInt(-1, 12))
                .values(Object.class, oneOf("a", "b", 1))
                .favour(6, "put", "append")
                .avoid("an index beyond the size is undefined", UtilComparisonTest::isOutOfRange)
                .run();
    }

    @Test
    void pairs() {
        Differential.of(1, Pair.class).values(Object.class, oneOf("a", "b", 1)).run();
    }

    @Test
    void sizes() {
        Differential.of(1, Size.class, SizeF.class)
                .values(String.class, joined(4, "1", "-2", "x", "x", "*", "3.5", "NaN"))
                .favour(5, "parseSize", "parseSizeF")
                .run();
    }

    @Test
    void stackTraces() {
        Throwable plain = new Error("plain", new Exception());
        Throwable offline = new Error("offline", new UnknownHostException());
        plain.setStackTrace(new StackTraceElement[0]);
        plain.getCause().setStackTrace(new StackTraceElement[0]);
        Differential.of(1, Log.class)
                .values(Throwable.class, oneOf(plain, offline))
                .leaveOut(
                        "native in 6.0.1",
                        "v",
                        "d",
                        "i",
                        "w",
                        "e",
                        "wtf",
                        "println",
                        "println_native",
                        "isLoggable")
                .sequences(5)
                .run();
    }

    @Test
    void whatCannotBeLoggedIsRefused() {
        assertThat(Log.isLoggable(null, Log.ERROR)).isFalse();
        assertThatThrownBy(() -> Log.isLoggable("x".repeat(24), Log.ERROR))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Log.i("tag", null)).hasMessage("println needs a message");
        assertThatThrownBy(() -> EventLog.writeEvent(1, "a", true))
                .hasMessageContaining("java.lang.Boolean");
    }
}
