package android.os;

import org.jspecify.annotations.Nullable;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A service's listeners in other processes. It knows each by its Binder, and drops one whose
 * process dies. Any thread may register, and one at a time may broadcast.
 */
public class RemoteCallbackList<E extends IInterface> {
    private final class Callback implements IBinder.DeathRecipient {
        final E callback;
        final @Nullable Object cookie;

        Callback(E callback, @Nullable Object cookie) {
            this.callback = callback;
            this.cookie = cookie;
        }

        @Override
        public void binderDied() {
            synchronized (mCallbacks) {
                mCallbacks.remove(callback.asBinder(), this);
            }
            onCallbackDied(callback, cookie);
        }

        void unlink() {
            callback.asBinder().unlinkToDeath(this, 0);
        }
    }

    /** Guards the other fields too. */
    private final Map<IBinder, Callback> mCallbacks = new LinkedHashMap<>();

    private volatile @Nullable List<Callback> mActiveBroadcast;
    private boolean mKilled;

    public boolean register(E callback) {
        return register(callback, null);
    }

    /** Returns false if the callback's process is dead, or after {@link #kill}. */
    public boolean register(E callback, @Nullable Object cookie) {
        synchronized (mCallbacks) {
            if (mKilled) return false;
            Callback entry = new Callback(callback, cookie);
            try {
                callback.asBinder().linkToDeath(entry, 0);
            } catch (RemoteException e) {
                return false;
            }
            Callback replaced = mCallbacks.put(callback.asBinder(), entry);
            if (replaced != null) replaced.unlink();
            return true;
        }
    }

    /** One call undoes any number of registrations. Returns false if there was none. */
    public boolean unregister(E callback) {
        synchronized (mCallbacks) {
            Callback entry = mCallbacks.remove(callback.asBinder());
            if (entry != null) entry.unlink();
            return entry != null;
        }
    }

    /** Drops every callback, and takes no more. */
    public void kill() {
        synchronized (mCallbacks) {
            for (Callback entry : mCallbacks.values()) entry.unlink();
            mCallbacks.clear();
            mKilled = true;
        }
    }

    /** Runs on a Binder thread, after the callback has been dropped. */
    public void onCallbackDied(E callback) {}

    public void onCallbackDied(E callback, @Nullable Object cookie) {
        onCallbackDied(callback);
    }

    /** Takes a copy of the list, to be called with no lock held, and returns its size. */
    public int beginBroadcast() {
        synchronized (mCallbacks) {
            if (mActiveBroadcast != null && !mActiveBroadcast.isEmpty()) {
                throw new IllegalStateException(
                        "beginBroadcast() called while already in a broadcast");
            }
            mActiveBroadcast = List.copyOf(mCallbacks.values());
            return mCallbacks.size();
        }
    }

    public E getBroadcastItem(int index) {
        return inBroadcast(index).callback;
    }

    public @Nullable Object getBroadcastCookie(int index) {
        return inBroadcast(index).cookie;
    }

    public void finishBroadcast() {
        synchronized (mCallbacks) {
            if (mActiveBroadcast == null) {
                throw new IllegalStateException("finishBroadcast() called outside of a broadcast");
            }
            mActiveBroadcast = null;
        }
    }

    public int getRegisteredCallbackCount() {
        synchronized (mCallbacks) {
            return mCallbacks.size();
        }
    }

    private Callback inBroadcast(int index) {
        return Objects.requireNonNull(mActiveBroadcast, "no broadcast has begun").get(index);
    }
}
