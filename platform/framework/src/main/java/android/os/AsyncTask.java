package android.os;

import org.jspecify.annotations.Nullable;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Work that runs once on a background thread, and reports to the main thread. What {@link
 * #doInBackground} throws crashes the app.
 */
@SuppressWarnings({"unchecked", "TypeParameterNaming"}) // Android's varargs and names.
public abstract class AsyncTask<Params, Progress, Result> {
    private static final int CPU_COUNT = Runtime.getRuntime().availableProcessors();
    private static final int MAX_WAITING = 128;
    private static final AtomicInteger sThreadCount = new AtomicInteger();

    /** Runs tasks side by side, and rejects one when its threads are busy and 128 wait. */
    public static final Executor THREAD_POOL_EXECUTOR =
            new ThreadPoolExecutor(
                    CPU_COUNT + 1,
                    2 * CPU_COUNT + 1,
                    1,
                    TimeUnit.SECONDS,
                    new LinkedBlockingQueue<>(MAX_WAITING),
                    work -> new Thread(work, "AsyncTask #" + sThreadCount.incrementAndGet()));

    /** Runs the whole process's tasks one after another, so a slow one holds up the rest. */
    public static final Executor SERIAL_EXECUTOR = new SerialExecutor();

    /** A task goes through these once, in this order. */
    public enum Status {
        PENDING,
        RUNNING,
        /** {@link #onPostExecute} or {@link #onCancelled} has returned. */
        FINISHED
    }

    private final AtomicBoolean mBegun = new AtomicBoolean();
    private final FutureTask<Result> mFuture =
            new FutureTask<>(this::work) {
                @Override
                protected void done() {
                    afterWork();
                }
            };

    private volatile Status mStatus = Status.PENDING;
    private volatile boolean mCancelled;
    private Params @Nullable [] mParams;

    protected abstract Result doInBackground(Params... params);

    /**
     * Runs on the thread that calls {@link #execute}. The other callbacks run on the main thread.
     */
    protected void onPreExecute() {}

    protected void onProgressUpdate(Progress... values) {}

    protected void onPostExecute(Result result) {}

    /** Runs in place of {@link #onPostExecute}, once the background work is over. */
    protected void onCancelled(@Nullable Result result) {
        onCancelled();
    }

    protected void onCancelled() {}

    public final Status getStatus() {
        return mStatus;
    }

    public final boolean isCancelled() {
        return mCancelled;
    }

    /** Returns false if the background work is over already. */
    public final boolean cancel(boolean mayInterruptIfRunning) {
        mCancelled = true;
        return mFuture.cancel(mayInterruptIfRunning);
    }

    public final Result get() throws InterruptedException, ExecutionException {
        return mFuture.get();
    }

    public final Result get(long timeout, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        return mFuture.get(timeout, unit);
    }

    public final AsyncTask<Params, Progress, Result> execute(Params... params) {
        return executeOnExecutor(SERIAL_EXECUTOR, params);
    }

    public final AsyncTask<Params, Progress, Result> executeOnExecutor(
            Executor exec, Params... params) {
        if (mStatus != Status.PENDING) {
            throw new IllegalStateException(
                    "Cannot execute task: the task "
                            + (mStatus == Status.RUNNING
                                    ? "is already running."
                                    : "has already been executed."));
        }
        mStatus = Status.RUNNING;
        onPreExecute();
        mParams = params;
        exec.execute(mFuture);
        return this;
    }

    public static void execute(Runnable runnable) {
        SERIAL_EXECUTOR.execute(runnable);
    }

    /** Does nothing once the task is cancelled. */
    protected final void publishProgress(Progress... values) {
        if (!mCancelled) onMainThread(() -> onProgressUpdate(values));
    }

    @SuppressWarnings("NullAway") // The caller may have passed null, and gets it back.
    private Result work() {
        // A cancellation that came first has reported the end already.
        if (mBegun.getAndSet(true)) return null;
        Process.setThreadPriority(Process.THREAD_PRIORITY_BACKGROUND);
        Result result = doInBackground(mParams);
        finish(result);
        return result;
    }

    private void afterWork() {
        if (!mBegun.getAndSet(true)) finish(null);
        try {
            mFuture.get();
        } catch (ExecutionException e) {
            throw new RuntimeException(
                    "An error occurred while executing doInBackground()", e.getCause());
        } catch (CancellationException | InterruptedException e) {
            // The work itself reports its end, when it has one.
        }
    }

    @SuppressWarnings("NullAway") // Only a cancelled task has no result.
    private void finish(@Nullable Result result) {
        onMainThread(
                () -> {
                    if (mCancelled) {
                        onCancelled(result);
                    } else {
                        onPostExecute(result);
                    }
                    mStatus = Status.FINISHED;
                });
    }

    private static void onMainThread(Runnable call) {
        new Handler(Looper.getMainLooper()).post(call);
    }

    /** Guava's would log what a task throws. Here it has to reach the thread's crash handler. */
    private static final class SerialExecutor implements Executor {
        private final Deque<Runnable> mTasks = new ArrayDeque<>();

        /** The task at the head of the queue is the one that runs. */
        @Override
        public synchronized void execute(Runnable task) {
            Objects.requireNonNull(task);
            if (mTasks.isEmpty()) start(task);
            mTasks.add(task);
        }

        private void start(Runnable task) {
            THREAD_POOL_EXECUTOR.execute(
                    () -> {
                        try {
                            task.run();
                        } finally {
                            advance();
                        }
                    });
        }

        private synchronized void advance() {
            mTasks.remove();
            if (!mTasks.isEmpty()) start(mTasks.element());
        }
    }
}
