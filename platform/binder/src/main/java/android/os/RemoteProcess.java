package android.os;

import android.net.LocalSocket;
import android.net.LocalSocketAddress;
import android.system.ErrnoException;

import bootdroid.Mirrors;
import bootdroid.os.Descriptors;
import bootdroid.os.UnixSockets;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The calling side of Binder: this process's connections to one other.
 *
 * <p>A call that waits has a connection to itself. One-way calls share another, which keeps them in
 * order. The other side never writes to that one, so a read on it returns only when the process
 * dies.
 */
@Mirrors("frameworks/native/libs/binder/BpBinder.cpp")
final class RemoteProcess {
    /**
     * A process that stops reading may hold up a one-way call this long, and then counts as dead.
     */
    private static final int ONEWAY_TIMEOUT_MILLIS = 2000;

    final long address;

    private final Map<Long, BinderProxy> mProxies = new HashMap<>();
    private final Deque<LocalSocket> mIdle = new ArrayDeque<>();
    private final List<IBinder.DeathRecipient> mRecipients = new ArrayList<>();
    private @Nullable LocalSocket mOneway;
    private boolean mDead;

    RemoteProcess(long address) {
        this.address = address;
    }

    synchronized BinderProxy proxy(long id) {
        return mProxies.computeIfAbsent(id, key -> new BinderProxy(this, key));
    }

    boolean call(Transaction call, Parcel reply) throws RemoteException {
        if (call.isOneway()) {
            send(call);
            return true;
        }
        LocalSocket socket = takeConnection();
        boolean inStep = false;
        try {
            call.write(socket);
            boolean known = Transaction.read(socket, reply).code() != 0;
            inStep = true;
            return known;
        } catch (IOException e) {
            throw new DeadObjectException();
        } finally {
            giveBack(socket, inStep);
        }
    }

    synchronized void linkToDeath(IBinder.DeathRecipient recipient) throws RemoteException {
        onewayConnection();
        mRecipients.add(recipient);
    }

    private synchronized void send(Transaction call) throws RemoteException {
        LocalSocket socket = onewayConnection();
        try {
            call.write(socket);
        } catch (IOException e) {
            try {
                socket.shutdownInput(); // Wakes the watcher.
            } catch (IOException closed) {
                // It is awake already.
            }
            throw new DeadObjectException();
        }
    }

    private LocalSocket onewayConnection() throws DeadObjectException {
        if (mDead) throw new DeadObjectException();
        if (mOneway == null) {
            LocalSocket socket = connect();
            ProcessState.self().spawn(() -> watch(socket));
            mOneway = socket;
        }
        return mOneway;
    }

    private void watch(LocalSocket socket) {
        try {
            UnixSockets.setSendTimeout(socket.getFileDescriptor(), ONEWAY_TIMEOUT_MILLIS);
            socket.getInputStream().read();
        } catch (IOException | ErrnoException reset) {
            // A death with our calls unread.
        }
        List<IBinder.DeathRecipient> recipients;
        synchronized (this) {
            mDead = true;
            mIdle.add(socket);
            while (!mIdle.isEmpty()) Descriptors.closeQuietly(mIdle.pop().getFileDescriptor());
            recipients = List.copyOf(mRecipients);
        }
        ProcessState.self().forget(this);
        for (IBinder.DeathRecipient recipient : recipients) recipient.binderDied();
    }

    private synchronized LocalSocket takeConnection() throws DeadObjectException {
        return mIdle.isEmpty() ? connect() : mIdle.pop();
    }

    private synchronized void giveBack(LocalSocket socket, boolean inStep) {
        if (inStep && !mDead) {
            mIdle.push(socket);
        } else {
            Descriptors.closeQuietly(socket.getFileDescriptor());
        }
    }

    private LocalSocket connect() throws DeadObjectException {
        try {
            LocalSocket socket = new LocalSocket();
            socket.connect(
                    new LocalSocketAddress(
                            ProcessState.socketOf(address),
                            LocalSocketAddress.Namespace.FILESYSTEM));
            return socket;
        } catch (IOException e) {
            throw new DeadObjectException();
        }
    }
}
