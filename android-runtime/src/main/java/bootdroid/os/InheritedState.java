package bootdroid.os;

import android.system.Os;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What the JDK assumes that no other process has: its pid, and the state of its shared random
 * number generators. Left alone, all of zygote's children would draw the same numbers.
 */
final class InheritedState {
    private static final List<Random> GENERATORS =
            List.of(generatorOf("java.lang.Math"), generatorOf("java.lang.StrictMath"));
    private static final List<AtomicLong> SEED_SOURCES =
            List.of(
                    (AtomicLong)
                            JdkFields.getStatic("java.util.concurrent.ThreadLocalRandom", "seeder"),
                    (AtomicLong) JdkFields.getStatic("java.util.SplittableRandom", "defaultGen"));
    private static final Field THREAD_PROBE =
            JdkFields.find("java.lang.Thread", "threadLocalRandomProbe");
    private static final Field SHUFFLER = JdkFields.find("java.util.Collections", "r");
    private static final Field HANDLE_PID = JdkFields.find("java.lang.ProcessHandleImpl", "pid");
    private static final Field HANDLE_START_TIME =
            JdkFields.find("java.lang.ProcessHandleImpl", "startTime");
    private static final Object ENTROPY =
            JdkFields.getStatic("sun.security.provider.NativePRNG", "INSTANCE");
    private static final Field ENTROPY_BUFFERED =
            JdkFields.find(ENTROPY.getClass().getName(), "buffered");

    private InheritedState() {}

    /** Drops the bytes that SecureRandom, and so UUID, has read ahead from the kernel. */
    static void beforeFork() {
        JdkFields.set(ENTROPY_BUFFERED, ENTROPY, 0);
    }

    /** Runs in the child. */
    static void renew() {
        int pid = Os.getpid();
        JdkFields.set(HANDLE_PID, ProcessHandle.current(), (long) pid);
        JdkFields.set(HANDLE_START_TIME, ProcessHandle.current(), 0L); // Matches any.

        Random seeds = new Random(System.nanoTime() ^ (long) pid << 24);
        for (Random generator : GENERATORS) generator.setSeed(seeds.nextLong());
        for (AtomicLong source : SEED_SOURCES) source.set(seeds.nextLong());
        JdkFields.set(THREAD_PROBE, Thread.currentThread(), 0); // Seeds anew on next use.
        JdkFields.set(SHUFFLER, null, null);
    }

    private static Random generatorOf(String mathClass) {
        String holder = mathClass + "$RandomNumberGeneratorHolder";
        return (Random) JdkFields.getStatic(holder, "randomNumberGenerator");
    }
}
