package bootdroid.os;

import static android.system.OsConstants.EINVAL;
import static android.system.OsConstants.O_CLOEXEC;
import static android.system.OsConstants.O_RDONLY;

import static bootdroid.os.Descriptors.number;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;

import bootdroid.net.internal.SocketFiles;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ToLongFunction;

/**
 * Addresses and options of Unix sockets, whose paths here are the device's.
 *
 * @deprecated Use {@link android.net.LocalSocket} and {@link android.net.LocalServerSocket}.
 */
@Deprecated
public final class UnixSockets {
    /** The longest path that fits a {@code sockaddr_un}. */
    public static final int MAX_ADDRESS = 107;

    private static final int SOL_SOCKET = 1;
    private static final int SO_PEERCRED = 17;
    private static final int SO_RCVTIMEO = 20;
    private static final int SO_SNDTIMEO = 21;

    private UnixSockets() {}

    /** The descriptor that init made for this service's {@code socket} line. */
    public static FileDescriptor fromInit(String name) throws IOException {
        return SocketFiles.fromInit(name);
    }

    public static void bind(FileDescriptor fd, String path) throws IOException {
        withAddress("bind", path, address -> LibC.C.bind(number(fd), address, address.length));
    }

    public static void connect(FileDescriptor fd, String path) throws IOException {
        withAddress(
                "connect", path, address -> LibC.C.connect(number(fd), address, address.length));
    }

    public static FileDescriptor accept(FileDescriptor fd) throws ErrnoException {
        return Descriptors.of(
                LibC.check("accept", () -> LibC.C.accept4(number(fd), null, null, O_CLOEXEC)));
    }

    /** The pid that the kernel noted when the peer connected, or began to listen. */
    public static int peerPid(FileDescriptor fd) throws ErrnoException {
        int[] ucred = new int[3];
        int[] size = {ucred.length * Integer.BYTES};
        LibC.check(
                "getsockopt",
                () -> LibC.C.getsockopt(number(fd), SOL_SOCKET, SO_PEERCRED, ucred, size));
        return ucred[0];
    }

    /** Makes a send or receive that waits this long fail with EAGAIN. 0 is no limit. */
    public static void setTimeout(FileDescriptor fd, int millis) throws ErrnoException {
        setTime(fd, SO_RCVTIMEO, millis);
        setSendTimeout(fd, millis);
    }

    /** The same, for sends alone. */
    public static void setSendTimeout(FileDescriptor fd, int millis) throws ErrnoException {
        setTime(fd, SO_SNDTIMEO, millis);
    }

    private static void setTime(FileDescriptor fd, int option, int millis) throws ErrnoException {
        long[] timeval = {millis / 1000, millis % 1000 * 1000L};
        LibC.check(
                "setsockopt", () -> LibC.C.setsockopt(number(fd), SOL_SOCKET, option, timeval, 16));
    }

    /** Goes by way of an open directory, so that the device may lie at any depth. */
    private static void withAddress(String call, String path, ToLongFunction<byte[]> use)
            throws IOException {
        Path socket = DevicePaths.resolve(path);
        FileDescriptor directory = null;
        try {
            directory = Os.open(DevicePaths.toDevicePath(socket) + "/..", O_RDONLY, 0);
            String shortPath = "/proc/self/fd/" + number(directory) + "/" + socket.getFileName();
            byte[] name = shortPath.getBytes(UTF_8);
            if (name.length > MAX_ADDRESS) throw new ErrnoException(call + " " + path, EINVAL);
            byte[] address = new byte[Short.BYTES + name.length + 1];
            address[0] = (byte) OsConstants.AF_UNIX;
            System.arraycopy(name, 0, address, Short.BYTES, name.length);
            LibC.check(call + " " + path, () -> use.applyAsLong(address));
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        } finally {
            Descriptors.closeQuietly(directory);
        }
    }
}
