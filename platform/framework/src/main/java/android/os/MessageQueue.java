package android.os;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/**
 * One thread's messages, in the order they are due. Android waits in epoll; this waits on a
 * monitor.
 */
public final class MessageQueue {
    /** Runs on the queue's thread when no message is due. */
    public interface IdleHandler {
        /** Returns true to be called again next time. */
        boolean queueIdle();
    }

    private final List<Message> mMessages = new ArrayList<>();
    private final List<IdleHandler> mIdleHandlers = new CopyOnWriteArrayList<>();

    MessageQueue() {}

    public void addIdleHandler(IdleHandler handler) {
        mIdleHandlers.add(handler);
    }

    synchronized void enqueueMessage(Message message) {
        int place = mMessages.size();
        while (place > 0 && mMessages.get(place - 1).when > message.when) place--;
        mMessages.add(place, message);
        notifyAll();
    }

    synchronized void removeMessages(Predicate<Message> unwanted) {
        mMessages.removeIf(unwanted);
    }

    /**
     * Blocks until a message is due. That costs no CPU, which is why a main thread can loop for
     * ever.
     */
    Message next() {
        if (millisUntilDue() > 0) {
            for (IdleHandler handler : List.copyOf(mIdleHandlers)) {
                if (!handler.queueIdle()) mIdleHandlers.remove(handler);
            }
        }
        synchronized (this) {
            for (long millis = millisUntilDue(); millis > 0; millis = millisUntilDue()) {
                try {
                    wait(millis);
                } catch (InterruptedException e) {
                    // As on Android, an interrupt does not end a Looper.
                }
            }
            return mMessages.remove(0);
        }
    }

    private synchronized long millisUntilDue() {
        return mMessages.isEmpty()
                ? Integer.MAX_VALUE
                : mMessages.get(0).when - SystemClock.uptimeMillis();
    }
}
