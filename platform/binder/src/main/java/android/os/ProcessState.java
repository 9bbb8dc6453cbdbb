package android.os;

import static android.system.OsConstants.POLLIN;

import static bootdroid.internal.Native.LINUX;

import android.system.ErrnoException;
import android.system.Os;
import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.net.internal.Listener;
import bootdroid.net.internal.SocketFiles;
import bootdroid.os.DevicePaths;
import bootdroid.os.FileModes;
import bootdroid.os.Poll;

import org.jspecify.annotations.Nullable;
import org.newsclub.net.unix.AFSocketType;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * This process's part in Binder: the socket on which it listens, the objects that it has given out,
 * and the processes whose objects it holds.
 *
 * <p>There is no kernel driver. An object travels as its owner's pid and a random 64-bit id, so a
 * process can call only what it was given. The owner keeps an object while any process counts as
 * holding it.
 */
@Mirrors("frameworks/native/libs/binder/ProcessState.cpp")
public final class ProcessState {
    /** servicemanager's object has the only id that is known in advance. */
    private static final long CONTEXT_MANAGER_ID = 0;

    private static final String CONTEXT_MANAGER = "context_manager";
    private static final int MAX_CONNECTIONS = 4096;

    /** Made on first use, since each child of zygote needs its own. */
    private static @Nullable ProcessState sSelf;

    private final int mPid = Os.getpid();
    private final BinderThreadPool mPool = new BinderThreadPool();
    private final Listener mListener = listen(mPid);
    private final AtomicLong mLastChain = new AtomicLong(randomId());
    private final Map<Long, BinderNode> mNodes = new HashMap<>();
    private final IdentityHashMap<Binder, BinderNode> mNodesByObject = new IdentityHashMap<>();
    private final Map<Integer, RemoteProcess> mRemotes = new HashMap<>();

    /** Only the pool's listeners use this, one at a time. */
    private final List<IncomingConnection> mIncoming = new ArrayList<>();

    private @Nullable IBinder mContextObject;
    private boolean mStarted;
    private final AtomicBoolean mDeliversAtExit = new AtomicBoolean();

    private ProcessState() throws IOException, ErrnoException {
        mPool.sockets.watch(mListener.fd(), POLLIN, new Acceptor());
    }

    public static synchronized ProcessState self() {
        try {
            if (sSelf == null) sSelf = new ProcessState();
            return sSelf;
        } catch (IOException | ErrnoException e) {
            throw new IllegalStateException("cannot start Binder: " + e.getMessage(), e);
        }
    }

    static Listener listen(int pid) throws IOException {
        Path socket = DevicePaths.resolveNoFollow(BinderConnection.pathOf(pid));
        Files.deleteIfExists(socket);
        FileDescriptor fd =
                SocketFiles.bind(BinderConnection.pathOf(pid), AFSocketType.SOCK_STREAM);
        FileModes.chmod(socket, 0666);
        return new Listener(fd, MAX_CONNECTIONS);
    }

    /** From now on, calls and deaths are heard. The first use of a remote object does this too. */
    public synchronized void startThreadPool() {
        if (!mStarted) mPool.addThread();
        mStarted = true;
    }

    /** Makes {@code manager} the object that every process can reach. */
    public synchronized void becomeContextManager(Binder manager) throws IOException {
        BinderNode node = new BinderNode(manager, CONTEXT_MANAGER_ID, mPool);
        mNodes.put(CONTEXT_MANAGER_ID, node);
        Path draft = DevicePaths.resolveNoFollow(BinderConnection.pathOf("." + mPid));
        Files.createSymbolicLink(draft, Path.of(Integer.toString(mPid)));
        Files.move(draft, draft.resolveSibling(CONTEXT_MANAGER), StandardCopyOption.ATOMIC_MOVE);
    }

    synchronized IBinder getContextObject() throws DeadObjectException {
        if (mContextObject == null || !mContextObject.isBinderAlive()) {
            BinderConnection connection = BinderConnection.connect(CONTEXT_MANAGER);
            RemoteProcess manager = remote(connection.peerPid);
            manager.giveBack(connection, true);
            mContextObject = new BinderProxy(manager, CONTEXT_MANAGER_ID);
        }
        return mContextObject;
    }

    long newChain() {
        return mLastChain.incrementAndGet();
    }

    /**
     * Writes an object's owner and id, and has the owner count one more reference for {@code
     * receiver}.
     */
    void flatten(IBinder object, int receiver, ByteBuffer out) {
        if (object instanceof BinderProxy proxy) {
            proxy.owner.tell(Transaction.ACQUIRE, proxy.id, receiver);
            out.putInt(proxy.owner.isAlive() ? proxy.owner.pid : RemoteProcess.DEAD)
                    .putLong(proxy.id);
            return;
        }
        synchronized (this) {
            BinderNode node = mNodesByObject.get(object);
            if (node == null) node = new BinderNode((Binder) object, randomId(), mPool);
            addReferences(node, receiver, 1);
            out.putInt(mPid).putLong(node.id);
        }
    }

    /** An object that comes home is itself again. */
    synchronized IBinder unflatten(int owner, long id) throws IOException {
        if (owner != mPid) return remote(owner).receiveReference(id);
        BinderNode node = mNodes.get(id);
        if (node == null) throw new IOException("an object that this process has not given out");
        addReferences(node, mPid, -1);
        return node.object;
    }

    synchronized @Nullable BinderNode nodeOf(long id) {
        return mNodes.get(id);
    }

    synchronized void addReferences(BinderNode node, int holder, int count) {
        if (node.id == CONTEXT_MANAGER_ID) return;
        int total = node.references.getOrDefault(holder, 0) + count;
        if (total != 0 && (holder == mPid || remote(holder).isAlive())) {
            node.references.put(holder, total);
        } else {
            node.references.remove(holder);
        }
        if (node.references.isEmpty()) {
            mNodes.remove(node.id);
            mNodesByObject.remove(node.object);
        } else {
            mNodes.put(node.id, node);
            mNodesByObject.put(node.object, node);
        }
    }

    /**
     * Runs in one of the pool's listeners. The dead process's last words may pass a reference on,
     * so they go first.
     */
    void onDied(RemoteProcess dead) {
        acceptCallers();
        for (IncomingConnection connection : List.copyOf(mIncoming)) {
            boolean more = connection.socket.peerPid == dead.pid;
            while (more) more = connection.read();
        }
        synchronized (this) {
            mRemotes.remove(dead.pid, dead);
            for (BinderNode node : List.copyOf(mNodes.values())) {
                Integer held = node.references.get(dead.pid);
                if (held != null) addReferences(node, dead.pid, -held);
            }
        }
    }

    /**
     * Has an exit wait for the one-way calls that no socket has had room for. On Android they are
     * in the receiver's memory by then.
     */
    void deliverAtExit() {
        if (mDeliversAtExit.getAndSet(true)) return;
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(this::awaitDelivery, "Binder_exit"));
        } catch (IllegalStateException exitingAlready) {
            Log.w("Binder", "One-way calls that are sent during the exit may be lost");
        }
    }

    private void awaitDelivery() {
        List<RemoteProcess> remotes;
        synchronized (this) {
            remotes = List.copyOf(mRemotes.values());
        }
        for (RemoteProcess remote : remotes) remote.awaitDelivery();
    }

    void onClosed(IncomingConnection connection) {
        mIncoming.remove(connection);
    }

    private RemoteProcess remote(int pid) {
        RemoteProcess remote = mRemotes.get(pid);
        if (remote == null) {
            startThreadPool();
            remote = new RemoteProcess(pid, mPool);
            if (remote.watch()) mRemotes.put(pid, remote);
        }
        return remote;
    }

    private void acceptCallers() {
        try {
            while (Poll.isReady(mListener.fd(), POLLIN, 0)) {
                IncomingConnection connection =
                        new IncomingConnection(BinderConnection.accept(mListener), mPool);
                mIncoming.add(connection);
                mPool.sockets.watch(connection.socket.fd, POLLIN, connection);
                if (mIncoming.size() > MAX_CONNECTIONS) connection.close();
            }
        } catch (IOException e) {
            Log.w("Binder", "Cannot accept a caller: " + e.getMessage());
        }
    }

    private final class Acceptor implements Runnable {
        @Override
        public void run() {
            acceptCallers();
        }
    }

    static long randomId() {
        long[] id = new long[1];
        if (LINUX.getrandom(id, Long.BYTES, 0) != Long.BYTES) {
            throw new IllegalStateException("the kernel has no random numbers");
        }
        return id[0];
    }
}
