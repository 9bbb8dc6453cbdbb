package android.os;

import static android.system.OsConstants.AF_UNIX;
import static android.system.OsConstants.SOCK_STREAM;

import android.net.Credentials;
import android.net.LocalServerSocket;
import android.net.LocalSocket;
import android.system.ErrnoException;
import android.system.Os;
import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.os.Descriptors;
import bootdroid.os.DevicePaths;
import bootdroid.os.FileModes;
import bootdroid.os.UnixSockets;

import org.jspecify.annotations.Nullable;

import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The serving side of Binder, and this process's table of objects.
 *
 * <p>There is no kernel driver. Each process listens on a socket in {@code /dev/binder}, the kernel
 * names the peer of each connection, and a Binder thread serves it. An object travels as its
 * owner's address and a random id. Unlike Android's, the threads are not a bounded pool, and an
 * object that has once left the process is never released.
 */
@Mirrors("frameworks/native/libs/binder/ProcessState.cpp")
public final class ProcessState {
    /** servicemanager's address and id, the only ones known in advance. */
    private static final long CONTEXT_MANAGER = 0;

    /** Made on first use, since each child of zygote needs its own. */
    private static @Nullable ProcessState sSelf;

    private final Random mRandom = new Random();
    private final AtomicInteger mThreadCount = new AtomicInteger();
    private final Map<Long, Binder> mObjects = new HashMap<>();
    private final IdentityHashMap<Binder, Long> mIds = new IdentityHashMap<>();
    private final Map<Long, RemoteProcess> mRemotes = new HashMap<>();
    private long mAddress = mRandom.nextLong();
    private boolean mStarted;

    private ProcessState() {}

    public static synchronized ProcessState self() {
        if (sSelf == null) sSelf = new ProcessState();
        return sSelf;
    }

    /** From now on, other processes can call the objects that this one gives them. */
    public synchronized void startThreadPool() {
        if (mStarted) return;
        try {
            Files.createDirectories(DevicePaths.resolve("/dev/binder"));
            FileDescriptor fd = Os.socket(AF_UNIX, SOCK_STREAM, 0);
            UnixSockets.bind(fd, socketOf(mAddress));
            FileModes.chmod(DevicePaths.resolve(socketOf(mAddress)), 0666);
            LocalServerSocket listener = new LocalServerSocket(fd);
            spawn(() -> acceptCallers(listener));
            mStarted = true;
        } catch (IOException | ErrnoException e) {
            throw new IllegalStateException("cannot start Binder: " + e.getMessage(), e);
        }
    }

    /** Serves {@code manager} as the object that every process can reach. Never returns. */
    public void becomeContextManager(Binder manager, LocalServerSocket listener) {
        synchronized (this) {
            mAddress = CONTEXT_MANAGER;
            mObjects.put(CONTEXT_MANAGER, manager);
        }
        acceptCallers(listener);
    }

    IBinder getContextObject() {
        return remote(CONTEXT_MANAGER).proxy(CONTEXT_MANAGER);
    }

    static String socketOf(long address) {
        return address == CONTEXT_MANAGER
                ? "/dev/socket/servicemanager"
                : "/dev/binder/" + Long.toHexString(address);
    }

    synchronized void flatten(IBinder object, ByteBuffer out) {
        if (object instanceof BinderProxy proxy) {
            out.putLong(proxy.owner.address).putLong(proxy.id);
        } else {
            startThreadPool();
            long id = mIds.computeIfAbsent((Binder) object, key -> mRandom.nextLong());
            mObjects.put(id, (Binder) object);
            out.putLong(mAddress).putLong(id);
        }
    }

    /** An object that comes home is itself again. */
    IBinder unflatten(long address, long id) throws IOException {
        return isOwn(address) ? local(id) : remote(address).proxy(id);
    }

    synchronized void forget(RemoteProcess dead) {
        mRemotes.remove(dead.address);
        try {
            // A killed process cannot remove its own socket.
            if (dead.address != CONTEXT_MANAGER) {
                Files.deleteIfExists(DevicePaths.resolve(socketOf(dead.address)));
            }
        } catch (IOException e) {
            Log.w("Binder", "Cannot remove a dead process's socket", e);
        }
    }

    void spawn(Runnable work) {
        Thread thread = new Thread(work, "Binder_" + mThreadCount.incrementAndGet());
        thread.setDaemon(true);
        thread.start();
    }

    private synchronized boolean isOwn(long address) {
        return address == mAddress;
    }

    private synchronized Binder local(long id) throws IOException {
        Binder object = mObjects.get(id);
        if (object == null) throw new IOException("an object that this process never gave out");
        return object;
    }

    private synchronized RemoteProcess remote(long address) {
        return mRemotes.computeIfAbsent(address, RemoteProcess::new);
    }

    private void acceptCallers(LocalServerSocket listener) {
        try {
            while (true) {
                LocalSocket socket = listener.accept();
                spawn(() -> serve(socket));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void serve(LocalSocket socket) {
        try (socket) {
            Credentials caller = socket.getPeerCredentials();
            while (true) execute(Transaction.read(socket, Parcel.obtain()), caller, socket);
        } catch (EOFException e) {
            // The caller has gone.
        } catch (IOException | TransactionTooLargeException e) {
            Log.w("Binder", "Dropping a connection: " + e.getMessage());
        }
    }

    private void execute(Transaction call, Credentials caller, LocalSocket socket)
            throws IOException, TransactionTooLargeException {
        Parcel reply = Parcel.obtain();
        boolean known;
        try {
            known =
                    local(call.target())
                            .execTransact(caller, call.code(), call.parcel(), reply, call.flags());
        } finally {
            Descriptors.closeQuietly(call.parcel().fds);
        }
        if (!call.isOneway()) new Transaction(0, known ? 1 : 0, 0, reply).write(socket);
    }
}
