package android.os;

import static java.util.Objects.requireNonNull;

import android.util.Log;
import android.util.Printer;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/**
 * One thread's messages, in the order they are due. Android waits in epoll; this waits on a
 * monitor, and in poll only while it has descriptors to watch.
 */
public final class MessageQueue {
    private static final long FOREVER = Long.MAX_VALUE;

    /** Runs on the queue's thread when no message is due. */
    public interface IdleHandler {
        /** Returns true to be called again next time. */
        boolean queueIdle();
    }

    /** Runs on the queue's thread while a descriptor is ready. */
    public interface OnFileDescriptorEventListener {
        int EVENT_INPUT = 1;
        int EVENT_OUTPUT = 2;

        /** The other end has closed, or the descriptor has failed. It is always watched for. */
        int EVENT_ERROR = 4;

        /** Returns the events to watch for from now on, or 0 to stop. */
        int onFileDescriptorEvents(FileDescriptor fd, int events);
    }

    private final List<Message> mMessages = new ArrayList<>();
    private final List<IdleHandler> mIdleHandlers = new CopyOnWriteArrayList<>();
    private int mNextBarrierToken;
    private boolean mQuitting;
    private boolean mBlocked;
    private volatile @Nullable WatchedDescriptors mWatched;

    MessageQueue() {}

    public void addIdleHandler(IdleHandler handler) {
        mIdleHandlers.add(requireNonNull(handler, "Can't add a null IdleHandler"));
    }

    public void removeIdleHandler(IdleHandler handler) {
        mIdleHandlers.remove(handler);
    }

    /**
     * Replaces the descriptor's listener, if it has one. Remove it before closing the descriptor.
     */
    public synchronized void addOnFileDescriptorEventListener(
            FileDescriptor fd, int events, OnFileDescriptorEventListener listener) {
        if (fd == null || listener == null) {
            throw new IllegalArgumentException(
                    (fd == null ? "fd" : "listener") + " must not be null");
        }
        if (mQuitting) return;
        if (mWatched == null) mWatched = new WatchedDescriptors();
        mWatched.put(fd, events, listener);
        wake();
    }

    public synchronized void removeOnFileDescriptorEventListener(FileDescriptor fd) {
        if (fd == null) throw new IllegalArgumentException("fd must not be null");
        if (mWatched != null) mWatched.remove(fd);
        wake();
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
            wake();
            return;
        }
        throw new IllegalStateException("no barrier with the token " + token + " is in the queue");
    }

    /** Returns false if the Looper has quit. A time of 0 goes before all others. */
    synchronized boolean enqueueMessage(Message message, Handler target, long when) {
        if (message.inUse) throw new IllegalStateException("This message is already in use.");
        if (mQuitting) {
            Log.w("MessageQueue", target + " sending message to a Handler on a dead thread");
            message.recycleUnchecked();
            return false;
        }
        message.inUse = true;
        message.target = target;
        insert(message, when);
        wake();
        return true;
    }

    synchronized boolean hasMessages(Predicate<Message> wanted) {
        return mMessages.stream().anyMatch(wanted);
    }

    synchronized void removeMessages(Predicate<Message> unwanted) {
        for (Iterator<Message> all = mMessages.iterator(); all.hasNext(); ) {
            Message message = all.next();
            if (!unwanted.test(message)) continue;
            message.recycleUnchecked();
            all.remove();
        }
    }

    synchronized void quit(boolean safe) {
        if (mQuitting) return;
        mQuitting = true;
        long now = SystemClock.uptimeMillis();
        removeMessages(message -> !safe || message.when > now);
        wake();
    }

    /**
     * Blocks until a message is due, or returns null after a quit. Waiting costs no CPU, which is
     * why a main thread can loop for ever.
     */
    @Nullable Message next() {
        boolean hasIdled = false;
        long patience = 0;
        while (true) {
            // Descriptors get their turn before each message, so a busy queue cannot starve them.
            WatchedDescriptors watched = mWatched;
            if (watched != null) watched.dispatch(patience);
            patience = 0;
            synchronized (this) {
                mBlocked = false;
                Message first = firstToRun();
                long now = SystemClock.uptimeMillis();
                if (first != null && first.when <= now) {
                    mMessages.remove(first);
                    return first;
                }
                if (mQuitting) {
                    if (mWatched != null) mWatched.close();
                    mWatched = null;
                    return null;
                }
                if (hasIdled || !isIdle()) {
                    long millis = first == null ? FOREVER : first.when - now;
                    mBlocked = true;
                    if (mWatched != null && !mWatched.isEmpty()) {
                        patience = millis;
                    } else {
                        await(millis);
                    }
                    continue;
                }
            }
            hasIdled = true;
            runIdleHandlers();
        }
    }

    synchronized void dump(Printer pw, String prefix) {
        long now = SystemClock.uptimeMillis();
        for (int i = 0; i < mMessages.size(); i++) {
            pw.println(prefix + "Message " + i + ": " + mMessages.get(i).toString(now));
        }
        pw.println(
                prefix
                        + "(Total messages: "
                        + mMessages.size()
                        + ", polling="
                        + (mBlocked && !mQuitting)
                        + ", quitting="
                        + mQuitting
                        + ")");
    }

    private void wake() {
        notifyAll();
        if (mBlocked && mWatched != null) mWatched.wake();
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
