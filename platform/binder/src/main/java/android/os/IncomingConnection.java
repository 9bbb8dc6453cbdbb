package android.os;

import static android.system.OsConstants.POLLIN;

import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.os.ProcessTable;

import java.io.EOFException;
import java.io.IOException;

/**
 * The serving end of a connection: passes each transaction to its thread. One that is malformed
 * ends the connection.
 */
@Mirrors("drivers/staging/android/binder.c")
final class IncomingConnection implements Runnable {
    /** A caller has this long to take each part of its reply. */
    private static final int REPLY_TIMEOUT_MILLIS = 2000;

    /** With more than this in one-way calls yet to run, the socket is left unread. */
    private static final int MAX_WAITING_BYTES = Transaction.MAX_SIZE / 2;

    final BinderConnection socket;

    private final ProcessState mProcess = ProcessState.self();
    private final BinderThreadPool mPool;
    private final int mUid;
    private volatile boolean mInCall;
    private int mWaitingBytes;
    private boolean mPaused;

    IncomingConnection(BinderConnection socket, BinderThreadPool pool) {
        this.socket = socket;
        mPool = pool;
        mUid = ProcessTable.identify(socket.peerPid).uid();
    }

    @Override
    public void run() {
        read();
    }

    /** Runs as one of the pool's listeners. Returns whether there may be more. */
    boolean read() {
        try {
            if (!socket.receive()) return false;
            for (Transaction next = socket.next(Parcel.obtain());
                    next != null;
                    next = socket.next(Parcel.obtain())) {
                dispatch(next);
            }
            return true;
        } catch (IOException e) {
            if (!(e instanceof EOFException)) {
                Log.w(
                        "Binder",
                        "Dropping a connection of pid " + socket.peerPid + ": " + e.getMessage());
            }
            close();
            return false;
        }
    }

    private void dispatch(Transaction transaction) throws IOException {
        BinderNode node = mProcess.nodeOf(transaction.target());
        if (node != null && transaction.kind() == Transaction.CALL && !mInCall) {
            mInCall = true;
            Runnable call = () -> serve(node, transaction);
            if (!IPCThreadState.callBack(transaction.chain(), call)) mPool.execute(call);
        } else if (node != null && transaction.kind() == Transaction.ONEWAY) {
            addWaiting(transaction.size());
            node.enqueueOneway(new OnewayCall(this, node, transaction));
        } else {
            transaction.parcel().recycle();
            if (node == null) {
                throw new IOException("an object that this process has not given out");
            }
            switch (transaction.kind()) {
                case Transaction.ACQUIRE -> mProcess.addReferences(node, transaction.code(), 1);
                case Transaction.RELEASE ->
                        mProcess.addReferences(node, socket.peerPid, -transaction.code());
                default -> throw new IOException("a transaction out of turn");
            }
        }
    }

    private void serve(BinderNode node, Transaction call) {
        Transaction reply = null;
        boolean answered = false;
        try {
            reply =
                    IPCThreadState.self()
                            .execute(
                                    node.object,
                                    call,
                                    IPCThreadState.identity(mUid, socket.peerPid));
            mInCall = false;
            socket.send(fitting(reply), REPLY_TIMEOUT_MILLIS);
            answered = true;
        } catch (IOException e) {
            // The caller has died, or does not read.
        } finally {
            if (reply != null) reply.parcel().recycle();
            if (!answered) hangUp();
        }
    }

    /** As on Android, it comes from the caller's uid, and from pid 0. */
    private record OnewayCall(IncomingConnection from, BinderNode node, Transaction call)
            implements Runnable {
        @Override
        public void run() {
            int size = call.size();
            IPCThreadState.self()
                    .execute(node.object, call, IPCThreadState.identity(from.mUid, 0))
                    .parcel()
                    .recycle();
            from.addWaiting(-size);
        }
    }

    private static Transaction fitting(Transaction reply) {
        try {
            reply.checkSize();
            return reply;
        } catch (TransactionTooLargeException e) {
            return new Transaction(Transaction.REPLY, 0, Transaction.FAILED, 0, Parcel.obtain());
        }
    }

    private synchronized void addWaiting(int bytes) {
        mWaitingBytes += bytes;
        if (mPaused == (mWaitingBytes > MAX_WAITING_BYTES) || !socket.fd.valid()) return;
        mPaused = !mPaused;
        if (mPaused) {
            mPool.sockets.forget(socket.fd);
        } else {
            mPool.sockets.watch(socket.fd, POLLIN, this);
        }
    }

    private synchronized void hangUp() {
        socket.hangUp();
    }

    synchronized void close() {
        mPool.sockets.forget(socket.fd);
        socket.close();
        mProcess.onClosed(this);
    }
}
