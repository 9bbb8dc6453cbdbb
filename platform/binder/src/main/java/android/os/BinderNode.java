package android.os;

import bootdroid.Mirrors;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * A {@link Binder} that other processes hold: how many references each has, and its one-way calls,
 * which wait here for each other.
 */
@Mirrors("drivers/staging/android/binder.c")
final class BinderNode implements Runnable {
    final Binder object;
    final long id;

    /**
     * By pid, guarded by {@link ProcessState}. A count may dip below zero, when a release overtakes
     * the word of the process that passed the reference on. That process's own count then still
     * keeps the node.
     */
    final Map<Integer, Integer> references = new HashMap<>();

    private final Deque<Runnable> mOneway = new ArrayDeque<>();
    private final BinderThreadPool mPool;

    BinderNode(Binder object, long id, BinderThreadPool pool) {
        this.object = object;
        this.id = id;
        mPool = pool;
    }

    synchronized void enqueueOneway(Runnable call) {
        mOneway.add(call);
        if (mOneway.size() == 1) mPool.execute(this);
    }

    /** Runs the first one-way call, which stays in the queue until then to hold the others back. */
    @Override
    public void run() {
        Runnable call;
        synchronized (this) {
            call = mOneway.getFirst();
        }
        call.run();
        synchronized (this) {
            mOneway.pop();
            if (!mOneway.isEmpty()) mPool.execute(this);
        }
    }
}
