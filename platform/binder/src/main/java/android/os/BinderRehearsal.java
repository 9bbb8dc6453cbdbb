package android.os;

import static android.system.OsConstants.O_NONBLOCK;
import static android.system.OsConstants.POLLIN;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.Mirrors;
import bootdroid.net.internal.Listener;
import bootdroid.os.Descriptors;
import bootdroid.os.DevicePaths;
import bootdroid.os.Epoll;
import bootdroid.os.Poll;
import bootdroid.os.ProcessTable;

import com.google.common.reflect.Reflection;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/**
 * Runs what it can of a Binder call within one thread, and leaves no socket open. See {@code
 * LaunchRehearsal}.
 */
@Mirrors("frameworks/base/preloaded-classes")
public final class BinderRehearsal {
    /** What a real call needs besides. They cannot run without Binder's threads. */
    private static final Class<?>[] LINKED_ONLY = {
        BinderNode.class,
        BinderProxy.class,
        BinderThreadPool.class,
        IPCThreadState.class,
        IncomingConnection.class,
        Outbox.class,
        ServiceManager.class,
        ServiceManagerProxy.class
    };

    private BinderRehearsal() {}

    /**
     * Sends {@code data}, which may hold no object, through a socket to this process. Returns what
     * arrives.
     */
    public static Parcel carry(Parcel data) throws IOException, ErrnoException, RemoteException {
        RemoteProcess.cleaner(); // An inherited thread needs less memory than a new one.
        Reflection.initialize(LINKED_ONLY);
        int pid = Os.getpid();
        Listener listener = ProcessState.listen(pid);
        BinderConnection sender = BinderConnection.connect(pid);
        BinderConnection receiver = BinderConnection.accept(listener);
        FileDescriptor[] bell = Os.pipe2(O_NONBLOCK);
        try (Epoll sockets = new Epoll()) {
            Transaction call =
                    new Transaction(
                            Transaction.CALL,
                            ProcessState.randomId(),
                            0,
                            ProcessTable.identify(receiver.peerPid).uid(),
                            data);
            call.checkSize();
            sender.send(call, -1);
            sockets.watch(receiver.fd, POLLIN, Thread::yield);
            sockets.dispatchOne();
            Os.write(bell[1], new byte[1], 0, 1);
            Poll.readable(List.of(receiver.fd, bell[0]), 0);
            Os.read(bell[0], new byte[1], 0, 1);
            Parcel arrived = Parcel.obtain();
            while (receiver.receive()) receiver.next(arrived);
            return arrived;
        } finally {
            sender.close();
            receiver.close();
            Descriptors.closeQuietly(listener.fd(), bell[0], bell[1]);
            Files.delete(DevicePaths.resolveNoFollow(BinderConnection.pathOf(pid)));
        }
    }
}
