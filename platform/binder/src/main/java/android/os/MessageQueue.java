package android.os;

import static java.util.Objects.requireNonNull;

import android.util.Log;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/**
 * One thread's messages, in the order they are due. Android waits in epoll; this waits on a
 * monitor.
 */
public final class MessageQueue {
    private static final long FOREVER = Long.MAX_VALUE;

    /** Runs on the queue's thread when no message is due. */
    public interface IdleHandler {
        /** Returns true to be called again next time. */
        boolean queueIdle();
    }

    private final List<Message> mMessages = new ArrayList<>();
    private final List<IdleHandler> mIdleHandlers = new CopyOnWriteArrayList<>();
    private int mNextBarrierToken;
    private boolean mQuitting;

    MessageQueue() {}

    public void addIdleHandler(IdleHandler handler) {
        mIdleHandlers.add(requireNonNull(handler, "Can't add a null IdleHandler"));
    }

    public void removeIdleHandler(IdleHandler handler) {
        mIdleHandlers.remove(handler);
    }

    /** Whether nothing is due. A barrier counts as due. */
    public synchronized boolean isIdle() {
        return mMessages.isEmpty() || mMessages.get(0).when > SystemClock.uptimeMillis();
    }

    /**
     * Holds back every later message that is not asynchronous, until the barrier is removed by its
     * token.
     */
    public synchronized int postSyncBarrier() {
        Message barrier = Message.obtain(null, 0, mNextBarrierToken++, 0);
        insert(barrier, SystemClock.uptimeMillis());
        return barrier.arg1;
    }

    public synchronized void removeSyncBarrier(int token) {
        for (Message message : mMessages) {
            if (message.target != null || message.arg1 != token) continue;
            mMessages.remove(message);
            notifyAll();
            return;
        }
        throw new IllegalStateException("no barrier with the token " + token + " is in the queue");
    }

    /** Returns false if the Looper has quit. A time of 0 goes before all others. */
    synchronized boolean enqueueMessage(Message message, Handler target, long when) {
        if (message.inUse) throw new IllegalStateException("This message is already in use.");
        if (mQuitting) {
            Log.w("MessageQueue", target + " sending message to a Handler on a dead thread");
            return false;
        }
        message.inUse = true;
        message.target = target;
        insert(message, when);
        notifyAll();
        return true;
    }

    synchronized boolean hasMessages(Predicate<Message> wanted) {
        return mMessages.stream().anyMatch(wanted);
    }

    synchronized void removeMessages(Predicate<Message> unwanted) {
        for (Iterator<Message> all = mMessages.iterator(); all.hasNext(); ) {
            Message message = all.next();
            if (!unwanted.test(message)) continue;
            message.inUse = false;
            all.remove();
        }
    }

    synchronized void quit(boolean safe) {
        mQuitting = true;
        long now = SystemClock.uptimeMillis();
        removeMessages(message -> !safe || message.when > now);
        notifyAll();
    }

    /**
     * Blocks until a message is due, or returns null after a quit. Waiting costs no CPU, which is
     * why a main thread can loop for ever.
     */
    @Nullable Message next() {
        boolean hasIdled = false;
        while (true) {
            synchronized (this) {
                Message first = firstToRun();
                long millis = first == null ? FOREVER : first.when - SystemClock.uptimeMillis();
                if (millis <= 0) {
                    mMessages.remove(first);
                    return first;
                }
                if (mQuitting) return null;
                if (hasIdled || !isIdle()) {
                    await(millis);
                    continue;
                }
            }
            hasIdled = true;
            runIdleHandlers();
        }
    }

    private @Nullable Message firstToRun() {
        boolean barred = false;
        for (Message message : mMessages) {
            barred |= message.target == null;
            if (!barred || message.isAsynchronous()) return message;
        }
        return null;
    }

    private void insert(Message message, long when) {
        message.when = when;
        int place = when == 0 ? 0 : mMessages.size();
        while (place > 0 && mMessages.get(place - 1).when > when) place--;
        mMessages.add(place, message);
    }

    private void runIdleHandlers() {
        for (IdleHandler handler : List.copyOf(mIdleHandlers)) {
            boolean keep = false;
            try {
                keep = handler.queueIdle();
            } catch (RuntimeException e) {
                Log.wtf("MessageQueue", "IdleHandler threw exception", e);
            }
            if (!keep) mIdleHandlers.remove(handler);
        }
    }

    @SuppressWarnings("WaitNotInLoop") // next() is the loop.
    private void await(long millis) {
        try {
            wait(millis == FOREVER ? 0 : millis);
        } catch (InterruptedException e) {
            // As on Android, an interrupt does not end a Looper.
        }
    }
}
