package android.app;

import org.jspecify.annotations.Nullable;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The writes that an app has not waited for. ActivityThread waits for them before it reports that a
 * component has stopped, since the process may be killed from then on.
 */
public class QueuedWork {
    /** Made on first use, since zygote must have no thread when it forks. */
    private static @Nullable ExecutorService sExecutor;

    private static volatile @Nullable CompletableFuture<Void> sLast;

    private QueuedWork() {}

    /** Runs {@code work} after all that came before it. */
    static synchronized void queue(Runnable work) {
        if (sExecutor == null) {
            sExecutor = Executors.newSingleThreadExecutor(loop -> new Thread(loop, "queued-work"));
        }
        sLast = CompletableFuture.runAsync(work, sExecutor);
    }

    public static void waitToFinish() {
        CompletableFuture<Void> last = sLast;
        if (last != null) last.join();
    }
}
