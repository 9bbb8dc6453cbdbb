package android.os;

import java.util.concurrent.TimeUnit;

/** A gate that threads wait at. It stays open until it is closed, so a late thread passes too. */
public class ConditionVariable {
    private boolean mCondition;

    /** A closed one. */
    public ConditionVariable() {}

    public ConditionVariable(boolean state) {
        mCondition = state;
    }

    public synchronized void open() {
        mCondition = true;
        notifyAll();
    }

    public synchronized void close() {
        mCondition = false;
    }

    public void block() {
        block(0);
    }

    /** Returns whether it is open. A timeout of 0 is no limit, and an interrupt is ignored. */
    public synchronized boolean block(long timeout) {
        long start = System.nanoTime();
        long patience = timeout == 0 ? Long.MAX_VALUE : TimeUnit.MILLISECONDS.toNanos(timeout);
        for (long waited = 0;
                !mCondition && waited < patience;
                waited = System.nanoTime() - start) {
            try {
                TimeUnit.NANOSECONDS.timedWait(this, patience - waited);
            } catch (InterruptedException e) {
                // As on Android, the wait goes on.
            }
        }
        return mCondition;
    }
}
