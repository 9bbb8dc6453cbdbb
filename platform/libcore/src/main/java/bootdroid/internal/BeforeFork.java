package bootdroid.internal;

import com.google.common.util.concurrent.Uninterruptibles;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Lets a class give up what a child must not share, as C's {@code pthread_atfork} does. */
public final class BeforeFork {
    private static final List<Runnable> sHooks = new CopyOnWriteArrayList<>();

    private static final Queue<Thread> sAside = new ConcurrentLinkedQueue<>();

    private BeforeFork() {}

    /** Starts a thread for which the next fork waits, so that no child gets its work half done. */
    public static void runAside(Thread thread) {
        thread.setDaemon(true);
        thread.start();
        sAside.add(thread);
    }

    public static void add(Runnable hook) {
        sHooks.add(hook);
    }

    public static void awaitAside() {
        while (!sAside.isEmpty()) Uninterruptibles.joinUninterruptibly(sAside.remove());
    }

    public static void runHooks() {
        awaitAside();
        for (Runnable hook : sHooks) hook.run();
    }
}
