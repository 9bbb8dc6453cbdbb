package android.os;

import static android.system.OsConstants.O_NONBLOCK;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.Mirrors;
import bootdroid.os.Poll;
import bootdroid.os.ProcessTable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One thread's part in Binder: whose call it is serving, and its wait for a reply.
 *
 * <p>A call, and all calls that are made to answer it, form a chain. A process has at most one
 * thread in a chain, so a call back into a waiting caller runs on that caller's thread, with its
 * locks, as a local call would.
 */
@Mirrors("frameworks/native/libs/binder/IPCThreadState.cpp")
final class IPCThreadState {
    private static final ThreadLocal<IPCThreadState> sSelf = new ThreadLocal<>();

    /** The threads that wait for a reply, by chain. Guards itself and the fields marked below. */
    private static final Map<Long, IPCThreadState> sWaiting = new HashMap<>();

    /** Pipes that no thread is using. */
    private static final Deque<FileDescriptor[]> sSpareBells = new ArrayDeque<>();

    /** The uid in the upper half, and the pid in the lower. */
    long callingIdentity = ownIdentity();

    private long mChain;

    // Guarded by sWaiting: the calls for this thread, and a pipe that wakes it for them.
    private final Deque<Runnable> mCallsBack = new ArrayDeque<>();
    private FileDescriptor[] mBell = {};

    private IPCThreadState() {}

    static IPCThreadState self() {
        if (sSelf.get() == null) sSelf.set(new IPCThreadState());
        return sSelf.get();
    }

    static long ownIdentity() {
        return identity(ProcessTable.self().uid(), Os.getpid());
    }

    static long identity(int uid, int pid) {
        return (long) uid << 32 | pid;
    }

    /** Hands a call to the thread that waits in its chain. Returns false if none does. */
    static boolean callBack(long chain, Runnable call) {
        synchronized (sWaiting) {
            IPCThreadState thread = sWaiting.get(chain);
            if (thread == null) return false;
            thread.mCallsBack.add(call);
            try {
                Os.write(thread.mBell[1], new byte[1], 0, 1);
            } catch (ErrnoException full) {
                // It will wake all the same.
            }
            return true;
        }
    }

    /** Makes a call, and waits for its reply. */
    boolean transact(BinderProxy target, int code, Parcel data, Parcel reply)
            throws RemoteException {
        long chain = mChain != 0 ? mChain : ProcessState.self().newChain();
        Transaction call = new Transaction(Transaction.CALL, target.id, code, chain, data);
        call.checkSize();
        BinderConnection connection = target.owner.takeConnection();
        boolean outermost = false;
        Transaction answer = null;
        try {
            outermost = joinChain(chain);
            connection.send(call, -1);
            answer = waitForResponse(connection, reply);
        } catch (IOException | ErrnoException e) {
            throw new DeadObjectException();
        } finally {
            target.owner.giveBack(connection, answer != null);
            if (outermost) leaveChain(chain);
        }
        if (answer.code() == Transaction.FAILED) {
            throw new TransactionTooLargeException("the reply is larger than 1 MB");
        }
        return answer.code() == Transaction.HANDLED;
    }

    /** Runs a call from another process on this thread, and returns the reply. */
    Transaction execute(Binder target, Transaction call, long caller) {
        long outerCaller = callingIdentity;
        long outerChain = mChain;
        callingIdentity = caller;
        boolean oneway = call.kind() == Transaction.ONEWAY;
        mChain = oneway ? 0 : call.chain();
        try {
            Parcel reply = Parcel.obtain();
            boolean known =
                    target.execTransact(
                            call.code(), call.parcel(), reply, oneway ? IBinder.FLAG_ONEWAY : 0);
            return new Transaction(
                    Transaction.REPLY,
                    0,
                    known ? Transaction.HANDLED : Transaction.UNKNOWN_CODE,
                    0,
                    reply);
        } finally {
            call.parcel().recycle();
            callingIdentity = outerCaller;
            mChain = outerChain;
        }
    }

    private Transaction waitForResponse(BinderConnection connection, Parcel reply)
            throws IOException, ErrnoException {
        List<FileDescriptor> awaited = List.of(connection.fd, mBell[0]);
        while (true) {
            if (Poll.readable(awaited, -1).contains(mBell[0])) {
                Os.read(mBell[0], new byte[64], 0, 64);
                runCallsBack();
            }
            Transaction answer = connection.receive() ? connection.next(reply) : null;
            if (answer != null) return answer;
        }
    }

    /** Returns false if this thread is in a chain already, further down its stack. */
    private boolean joinChain(long chain) throws ErrnoException {
        synchronized (sWaiting) {
            if (mBell.length > 0) return false;
            mBell = sSpareBells.isEmpty() ? Os.pipe2(O_NONBLOCK) : sSpareBells.pop();
            sWaiting.putIfAbsent(chain, this);
            return true;
        }
    }

    private void leaveChain(long chain) {
        synchronized (sWaiting) {
            sWaiting.remove(chain, this);
            sSpareBells.push(mBell);
            mBell = new FileDescriptor[0];
        }
        runCallsBack(); // One can be left if a process in the middle of the chain has died.
    }

    private void runCallsBack() {
        while (true) {
            Runnable call;
            synchronized (sWaiting) {
                call = mCallsBack.poll();
            }
            if (call == null) return;
            call.run();
        }
    }
}
