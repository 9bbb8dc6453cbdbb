package bootdroid.net.internal;

import static bootdroid.internal.Native.check;
import static bootdroid.internal.Native.interrupted;
import static bootdroid.os.Descriptors.number;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.internal.Linux;
import bootdroid.os.Descriptors;

import jnr.constants.platform.SocketLevel;
import jnr.constants.platform.SocketOption;
import jnr.ffi.LibraryLoader;
import jnr.ffi.annotations.In;
import jnr.ffi.annotations.Out;

import java.io.FileDescriptor;

/**
 * The socket calls that only apps make, on a plain descriptor and with their errno. They are bound
 * at first use, so a boot does not pay for them.
 */
public final class SocketCalls {
    private static final long FIONREAD = 0x541b;
    private static final int SOL_SOCKET = SocketLevel.SOL_SOCKET.intValue();
    private static final Calls LIBC = LibraryLoader.create(Calls.class).load("c");

    /** Public for JNR-FFI. */
    public interface Calls {
        int connect(int fd, @In byte[] address, int size);

        int getsockopt(int fd, int level, int option, @Out int[] value, int[] size);

        int setsockopt(int fd, int level, int option, @In int[] value, int size);

        int ioctl(int fd, long request, @Out int[] value);
    }

    private SocketCalls() {}

    static void connect(FileDescriptor fd, String path) throws ErrnoException {
        FileDescriptor file = Os.open(path, Linux.O_PATH, 0);
        try {
            byte[] address = SocketFiles.address(file, "");
            long result;
            do {
                result = LIBC.connect(number(fd), address, address.length);
            } while (interrupted(result));
            check("connect " + path, result);
        } finally {
            Descriptors.closeQuietly(file);
        }
    }

    public static int getOption(FileDescriptor fd, SocketOption option) throws ErrnoException {
        int[] value = new int[1];
        int[] size = {Integer.BYTES};
        check(
                "getsockopt",
                LIBC.getsockopt(number(fd), SOL_SOCKET, option.intValue(), value, size));
        return value[0];
    }

    public static void setOption(FileDescriptor fd, SocketOption option, int value)
            throws ErrnoException {
        int[] values = {value};
        check(
                "setsockopt",
                LIBC.setsockopt(number(fd), SOL_SOCKET, option.intValue(), values, Integer.BYTES));
    }

    /** How many bytes a read would get without waiting. */
    public static int available(FileDescriptor fd) throws ErrnoException {
        int[] count = new int[1];
        check("ioctl", LIBC.ioctl(number(fd), FIONREAD, count));
        return count[0];
    }
}
