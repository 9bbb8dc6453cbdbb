package android.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.util.Log;

import bootdroid.os.Descriptors;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.locks.LockSupport;

/**
 * An object that other processes can call. Their calls run on this process's Binder threads,
 * several at a time. A plain instance serves as a token: it equals only itself, in every process.
 */
public class Binder implements IBinder {
    private static final String TAG = "Binder";

    private @Nullable IInterface mOwner;
    private @Nullable String mDescriptor;

    /**
     * The caller of the call that this thread serves, or outside a call this process. 0 in a
     * one-way call.
     */
    public static int getCallingPid() {
        return (int) IPCThreadState.self().callingIdentity;
    }

    /** As {@link #getCallingPid}. The kernel names the caller, who has no say in either. */
    public static int getCallingUid() {
        return (int) (IPCThreadState.self().callingIdentity >>> 32);
    }

    public static UserHandle getCallingUserHandle() {
        return new UserHandle(UserHandle.getUserId(getCallingUid()));
    }

    /** Has nothing to do: Android's threads save up commands for the driver, and ours save none. */
    public static void flushPendingCommands() {}

    /**
     * Makes this thread its own caller, until {@link #restoreCallingIdentity}. A service that has
     * checked its caller does this before it calls another service in the same process, which would
     * otherwise check that caller too.
     */
    public static long clearCallingIdentity() {
        long token = IPCThreadState.self().callingIdentity;
        IPCThreadState.self().callingIdentity = IPCThreadState.ownIdentity();
        return token;
    }

    public static void restoreCallingIdentity(long token) {
        int uid = (int) (token >>> 32);
        // No process has such a uid, so the token is some other number.
        if (uid > 0 && uid < 999) {
            throw new IllegalStateException(
                    "Restoring bad calling ident: 0x" + Long.toHexString(token));
        }
        IPCThreadState.self().callingIdentity = token;
    }

    /**
     * Keeps a daemon's main thread from returning while the pool serves. On Android the thread
     * serves too.
     */
    public static void joinThreadPool() {
        ProcessState.self().startThreadPool();
        while (true) LockSupport.park();
    }

    public void attachInterface(@Nullable IInterface owner, @Nullable String descriptor) {
        mOwner = owner;
        mDescriptor = descriptor;
    }

    @Override
    public @Nullable String getInterfaceDescriptor() {
        return mDescriptor;
    }

    @Override
    public @Nullable IInterface queryLocalInterface(String descriptor) {
        return mDescriptor != null && mDescriptor.equals(descriptor) ? mOwner : null;
    }

    @Override
    public boolean pingBinder() {
        return true;
    }

    @Override
    public boolean isBinderAlive() {
        return true;
    }

    /** Does nothing: no one in this process outlives it. */
    @Override
    public void linkToDeath(DeathRecipient recipient, int flags) {}

    @Override
    public boolean unlinkToDeath(DeathRecipient recipient, int flags) {
        return true;
    }

    @Override
    public final boolean transact(int code, Parcel data, @Nullable Parcel reply, int flags)
            throws RemoteException {
        Parcel result = reply != null ? reply : Parcel.obtain();
        if (data != null) data.setDataPosition(0); // Android lets a local call do without.
        boolean known = onTransact(code, data, result, flags);
        result.setDataPosition(0);
        return known;
    }

    /**
     * Collects the text first, so that a reader who stops reading holds up none of the service's
     * locks.
     */
    @Override
    public void dump(FileDescriptor fd, String[] args) {
        StringWriter text = new StringWriter();
        dump(fd, new PrintWriter(text), args);
        new PrintStream(new FileOutputStream(fd), true, UTF_8).print(text);
    }

    /** The thread writes to a copy of {@code fd}, so the caller may close its own. */
    @Override
    public void dumpAsync(FileDescriptor fd, String[] args) {
        FileDescriptor copy = Descriptors.dup(fd);
        Runnable task =
                () -> {
                    try {
                        dump(copy, args);
                    } catch (RuntimeException e) {
                        Log.w(TAG, "Binder call failed.", e);
                    } finally {
                        Descriptors.closeQuietly(copy);
                    }
                };
        new Thread(task, "Binder.dumpAsync").start();
    }

    /** Override this to answer {@code dumpsys}. */
    protected void dump(FileDescriptor fd, PrintWriter fout, String[] args) {}

    /** Override this to serve an interface, and pass on the codes that are not its. */
    protected boolean onTransact(int code, Parcel data, Parcel reply, int flags)
            throws RemoteException {
        if (code == INTERFACE_TRANSACTION) {
            reply.writeString(mDescriptor);
        } else if (code == DUMP_TRANSACTION) {
            FileDescriptor fd = data.peekFileDescriptor();
            String[] args = data.createStringArray();
            if (fd != null) dump(fd, args != null ? args : new String[0]);
            reply.writeNoException();
        } else {
            return false;
        }
        return true;
    }

    /**
     * Where a call from another process enters. What it throws goes back to the caller, if one
     * waits.
     */
    boolean execTransact(int code, Parcel data, Parcel reply, int flags) {
        if (code == PING_TRANSACTION) return true;
        try {
            return onTransact(code, data, reply, flags);
        } catch (RemoteException | RuntimeException | OutOfMemoryError e) {
            Exception failure =
                    e instanceof Exception thrown
                            ? thrown
                            : new RuntimeException("Out of memory", e);
            if ((flags & FLAG_ONEWAY) != 0 || !ParcelExceptions.hasCode(failure)) {
                Log.w(TAG, "Binder call failed.", e);
            }
            reply.recycle();
            ParcelExceptions.write(reply, failure);
            return true;
        }
    }
}
