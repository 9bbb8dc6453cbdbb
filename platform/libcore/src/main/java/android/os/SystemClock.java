package android.os;

import bootdroid.internal.CpuClocks;
import bootdroid.os.Vm;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Time since the device was switched on. All its processes read the same monotonic clock. */
public final class SystemClock {
    private static final long POWER_ON_NANOS = Long.getLong(Vm.POWER_ON_PROPERTY, 0);

    private SystemClock() {}

    public static long uptimeMillis() {
        return elapsedRealtimeNanos() / 1_000_000;
    }

    /**
     * The same as {@link #uptimeMillis}: the host's processor does not sleep when the device does.
     */
    public static long elapsedRealtime() {
        return uptimeMillis();
    }

    public static long elapsedRealtimeNanos() {
        return System.nanoTime() - POWER_ON_NANOS;
    }

    /** The processor time that this thread has used. */
    public static long currentThreadTimeMillis() {
        return CpuClocks.threadMillis();
    }

    /** Always refuses, since the wall clock is the host's. */
    public static boolean setCurrentTimeMillis(long millis) {
        return false;
    }

    /** Sleeps the whole time. An interrupt is kept for the caller. */
    public static void sleep(long ms) {
        if (ms < 0) throw new IllegalArgumentException("cannot sleep for " + ms + " ms");
        boolean interrupted = false;
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(ms);
        while (end - System.nanoTime() > 0) {
            interrupted |= Thread.interrupted();
            LockSupport.parkNanos(end - System.nanoTime());
        }
        if (interrupted) Thread.currentThread().interrupt();
    }
}
