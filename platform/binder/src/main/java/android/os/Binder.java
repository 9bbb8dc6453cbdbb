package android.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.net.Credentials;
import android.system.Os;
import android.util.Log;

import bootdroid.os.ProcessTable;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;

/**
 * An object that other processes can call. Their calls run on this process's Binder threads,
 * several at a time. A plain instance serves as a token: it equals only itself, in every process.
 */
public class Binder implements IBinder {
    private static final ThreadLocal<Credentials> sCaller = new ThreadLocal<>();

    private @Nullable IInterface mOwner;
    private @Nullable String mDescriptor;

    /** The caller of the call that this thread serves, or outside a call this process. */
    public static int getCallingPid() {
        Credentials caller = sCaller.get();
        return caller != null ? caller.getPid() : Os.getpid();
    }

    /** As {@link #getCallingPid}. The caller has no say in either. */
    public static int getCallingUid() {
        Credentials caller = sCaller.get();
        return caller != null ? caller.getUid() : ProcessTable.self().uid();
    }

    public void attachInterface(IInterface owner, String descriptor) {
        mOwner = owner;
        mDescriptor = descriptor;
    }

    @Override
    public @Nullable String getInterfaceDescriptor() {
        return mDescriptor;
    }

    @Override
    public @Nullable IInterface queryLocalInterface(String descriptor) {
        return descriptor.equals(mDescriptor) ? mOwner : null;
    }

    /** Does nothing: no one in this process outlives it. */
    @Override
    public void linkToDeath(DeathRecipient recipient, int flags) {}

    @Override
    public final boolean transact(int code, Parcel data, @Nullable Parcel reply, int flags)
            throws RemoteException {
        Parcel result = reply != null ? reply : Parcel.obtain();
        data.setDataPosition(0);
        boolean known = onTransact(code, data, result, flags);
        result.setDataPosition(0);
        return known;
    }

    @Override
    public void dump(FileDescriptor fd, String[] args) {
        PrintWriter out = new PrintWriter(new FileOutputStream(fd), false, UTF_8);
        dump(fd, out, args);
        out.flush();
    }

    /** Override this to answer {@code dumpsys}. */
    protected void dump(FileDescriptor fd, PrintWriter fout, String[] args) {}

    /** Override this to serve an interface, and pass on the codes that are not its. */
    protected boolean onTransact(int code, Parcel data, Parcel reply, int flags)
            throws RemoteException {
        if (code == INTERFACE_TRANSACTION) {
            reply.writeString(mDescriptor);
        } else if (code == DUMP_TRANSACTION) {
            FileDescriptor fd = data.readRawFileDescriptor();
            List<String> args = data.createStringArrayList();
            dump(fd, args.toArray(new String[0]));
            reply.writeNoException();
        } else {
            return false;
        }
        return true;
    }

    /** Where a call from another process enters. What it throws goes back to the caller. */
    boolean execTransact(Credentials caller, int code, Parcel data, Parcel reply, int flags) {
        sCaller.set(caller);
        try {
            return onTransact(code, data, reply, flags);
        } catch (RemoteException | RuntimeException e) {
            if (!(e instanceof SecurityException)) Log.w("Binder", "Binder call failed.", e);
            reply.reset(new byte[0]);
            reply.writeException(e);
            return true;
        } finally {
            sCaller.remove();
        }
    }
}
