package bootdroid.internal;

import jnr.ffi.LibraryLoader;
import jnr.ffi.annotations.Out;

/**
 * The processor time that the kernel has counted. It is bound at first use, which no boot makes.
 */
public final class CpuClocks {
    private static final int CLOCK_PROCESS_CPUTIME_ID = 2;
    private static final int CLOCK_THREAD_CPUTIME_ID = 3;
    private static final Calls LIBC = LibraryLoader.create(Calls.class).load("c");

    /** Public for JNR-FFI. */
    public interface Calls {
        int clock_gettime(int clock, @Out long[] secondsAndNanos);
    }

    private CpuClocks() {}

    public static long processMillis() {
        return millis(CLOCK_PROCESS_CPUTIME_ID);
    }

    public static long threadMillis() {
        return millis(CLOCK_THREAD_CPUTIME_ID);
    }

    private static long millis(int clock) {
        long[] time = new long[2];
        if (LIBC.clock_gettime(clock, time) != 0) {
            throw new IllegalStateException("the kernel has no clock " + clock);
        }
        return time[0] * 1000 + time[1] / 1_000_000;
    }
}
