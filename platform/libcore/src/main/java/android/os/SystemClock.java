package android.os;

import bootdroid.os.Vm;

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

    /** Sleeps the whole time. An interrupt is kept for the caller. */
    public static void sleep(long ms) {
        boolean interrupted = false;
        long end = System.nanoTime() + ms * 1_000_000;
        while (end - System.nanoTime() > 0) {
            interrupted |= Thread.interrupted();
            LockSupport.parkNanos(end - System.nanoTime());
        }
        if (interrupted) Thread.currentThread().interrupt();
    }
}
