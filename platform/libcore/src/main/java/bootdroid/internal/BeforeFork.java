package bootdroid.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Lets a class give up what a child must not share, as C's {@code pthread_atfork} does. */
public final class BeforeFork {
    private static final List<Runnable> sHooks = new CopyOnWriteArrayList<>();

    private BeforeFork() {}

    public static void add(Runnable hook) {
        sHooks.add(hook);
    }

    public static void runHooks() {
        for (Runnable hook : sHooks) hook.run();
    }
}
