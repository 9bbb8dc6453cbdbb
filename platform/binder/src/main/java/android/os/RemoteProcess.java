package android.os;

import static android.system.OsConstants.POLLIN;
import static android.system.OsConstants.POLLOUT;

import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.debug.Debugging;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;

/**
 * Another process, as this one sees it: the proxies of its objects, and the connections to it.
 *
 * <p>A call that waits has a connection to itself. All else shares one, which keeps it in order.
 * The other side never writes to that one, so it becomes readable only when the process dies.
 */
@Mirrors("frameworks/native/libs/binder/BpBinder.cpp")
final class RemoteProcess implements Runnable {
    /** The owner of a dead object, so that no later process with its pid is taken for it. */
    static final int DEAD = -1;

    private static final int MAX_IDLE = 4;
    private static final int EXIT_PATIENCE_MILLIS = 10_000;

    /** Has a thread, which a fork revives as it does the VM's own. */
    private static @Nullable Cleaner sCleaner;

    /** A proxy, and how many references have come for it. */
    private final class Held extends WeakReference<BinderProxy> implements Runnable {
        int count;
        private final long mId;

        Held(BinderProxy proxy) {
            super(proxy);
            mId = proxy.id;
        }

        /** Gives them all back, once the proxy has been collected. */
        @Override
        public void run() {
            int received;
            synchronized (RemoteProcess.this) {
                mProxies.remove(mId, this);
                received = count;
            }
            tell(Transaction.RELEASE, mId, received);
        }
    }

    /** Holds the proxy too: an object that is watched is not released. */
    private record Link(BinderProxy proxy, IBinder.DeathRecipient recipient) {}

    final int pid;

    private final BinderThreadPool mPool;
    private final Map<Long, Held> mProxies = new HashMap<>();
    private final Deque<BinderConnection> mIdle = new ArrayDeque<>();
    private final List<Link> mLinks = new ArrayList<>();
    private final Outbox mOutbox = new Outbox();

    /** Null once the process is dead. */
    private volatile @Nullable BinderConnection mShared;

    RemoteProcess(int pid, BinderThreadPool pool) {
        this.pid = pid;
        mPool = pool;
    }

    /** Connects, and returns false if the process is dead already. */
    synchronized boolean watch() {
        try {
            mShared = BinderConnection.connect(pid);
            mPool.sockets.watch(mShared.fd, POLLIN, this);
            return true;
        } catch (DeadObjectException e) {
            return false;
        }
    }

    boolean isAlive() {
        return mShared != null;
    }

    synchronized BinderProxy receiveReference(long id) {
        Held held = mProxies.get(id);
        BinderProxy proxy = held == null ? null : held.get();
        if (held == null || proxy == null) {
            proxy = new BinderProxy(this, id);
            held = new Held(proxy);
            mProxies.put(id, held);
            cleaner().register(proxy, held);
        }
        held.count++;
        return proxy;
    }

    /** Sends a one-way call. It fails, and does not wait, if the process is 1 MB behind. */
    void post(Transaction call) throws RemoteException {
        call.checkSize();
        if (!isAlive()) throw new DeadObjectException();
        if (mOutbox.size() > Transaction.MAX_SIZE) {
            throw new TransactionTooLargeException("1 MB of one-way calls wait for pid " + pid);
        }
        enqueue(call);
    }

    /** Sends word of references. */
    void tell(int kind, long id, int code) {
        enqueue(new Transaction(kind, id, code, 0, Parcel.obtain()));
    }

    synchronized void linkToDeath(BinderProxy proxy, IBinder.DeathRecipient recipient)
            throws DeadObjectException {
        if (!isAlive()) throw new DeadObjectException();
        mLinks.add(new Link(proxy, recipient));
    }

    synchronized boolean unlinkToDeath(BinderProxy proxy, IBinder.DeathRecipient recipient) {
        for (int i = 0; i < mLinks.size(); i++) {
            if (mLinks.get(i).proxy() == proxy && mLinks.get(i).recipient() == recipient) {
                mLinks.remove(i);
                return true;
            }
        }
        if (isAlive()) throw new NoSuchElementException("Death link does not exist");
        return false;
    }

    BinderConnection takeConnection() throws DeadObjectException {
        synchronized (this) {
            if (!isAlive()) throw new DeadObjectException();
            if (!mIdle.isEmpty()) return mIdle.pop();
        }
        return BinderConnection.connect(pid);
    }

    synchronized void giveBack(BinderConnection connection, boolean reusable) {
        if (reusable && isAlive() && mIdle.size() < MAX_IDLE) {
            mIdle.push(connection);
        } else {
            connection.close();
        }
    }

    /** The pool runs this when the shared connection has room again or has ended. */
    @Override
    public void run() {
        List<Link> links;
        synchronized (this) {
            BinderConnection shared = mShared;
            if (shared == null) return;
            try {
                if (!shared.receive()) {
                    if (mOutbox.flush(shared)) mPool.sockets.watch(shared.fd, POLLIN, this);
                    return;
                }
            } catch (IOException died) {
                // The usual way to get past here.
            }
            mShared = null;
            mPool.sockets.forget(shared.fd);
            mIdle.add(shared);
            while (!mIdle.isEmpty()) mIdle.pop().close();
            mOutbox.clear();
            links = List.copyOf(mLinks);
            mLinks.clear();
        }
        ProcessState.self().onDied(this);
        for (Link link : links) mPool.execute(() -> sendDeathNotice(link.recipient()));
    }

    private void enqueue(Transaction transaction) {
        byte[] bytes = transaction.encode(pid); // Takes other locks.
        synchronized (this) {
            BinderConnection shared = mShared;
            if (shared == null) return;
            mOutbox.add(bytes, transaction.parcel().buffer.descriptors());
            if (mOutbox.flush(shared)) return;
            mPool.sockets.watch(shared.fd, POLLIN | POLLOUT, this);
        }
        ProcessState.self().deliverAtExit();
    }

    /** Waits while the pool sends the one-way calls that are still in this process. */
    void awaitDelivery() {
        int lost = mOutbox.awaitEmpty(Debugging.isOn() ? Integer.MAX_VALUE : EXIT_PATIENCE_MILLIS);
        if (lost > 0) {
            Log.e("Binder", "Pid " + pid + " does not read, and loses " + lost + " one-way calls");
        }
    }

    private static void sendDeathNotice(IBinder.DeathRecipient recipient) {
        try {
            recipient.binderDied();
        } catch (RuntimeException e) {
            Log.w("BinderNative", "Uncaught exception from death notification", e);
        }
    }

    static synchronized Cleaner cleaner() {
        if (sCleaner == null) sCleaner = Cleaner.create();
        return sCleaner;
    }
}
